"""The tools that turn the Coq development into the kernel, and audit it. See README.md."""
