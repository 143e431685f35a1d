"""Fail unless the built proofs rest on nothing but the standard library's axioms for the reals."""

import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).parent
AXIOMS = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
}
_FORBIDDEN = re.compile(
    r"\b(Admitted|admit|give_up|Axioms?|Parameters?|Conjectures?|bypass_check|native_compute"
    r"|Unset\s+\w+\s+Checking|Declare\s+ML)\b"
)
_SWITCHES = ("relying on type-in-type", "relying on unsafe (co)fixpoints", "positivity is assumed")


def sources(folder: Path = HERE) -> dict[str, str]:
    """Return the text of each module, without its comments, by a name such as "Meaning.Curves"."""
    files = (path.relative_to(folder) for path in sorted(folder.rglob("*.v")))
    return {
        ".".join(path.with_suffix("").parts): re.sub(
            r"\(\*.*?\*\)", "", (folder / path).read_text(encoding="utf-8"), flags=re.DOTALL
        )
        for path in files
        if path.parts[0] != "build"
    }


def faults_of_form(modules: dict[str, str]) -> Iterator[str]:
    """Yield what breaks the rules that keep the trusted files short and apart. Needs no Coq."""
    for name, text in modules.items():
        if found := _FORBIDDEN.search(text):
            yield f"{name} has {found[0]}"
        if name.startswith("Meaning.") and re.search(r"\b(Kernel|Proofs|Theorems)\.\w", text):
            yield f"{name} leans on code outside Meaning/"
        if name != "Extraction.Primitives" and re.search(r"\bExtract\s|Set\s+Extraction", text):
            yield f"{name} changes the extraction"
        proofs = re.findall(r"Proof\.(.*?)Qed\.", text, flags=re.DOTALL)
        if name.startswith("Statements.") and not all(map(_is_exact, proofs)):
            yield f"{name} has a proof that is more than `exact`"


def _is_exact(proof: str) -> bool:
    return re.fullmatch(r"\s*exact [\w.']+\.\s*", proof) is not None


def foreign_assumptions(report: str) -> list[str]:
    """Return the lines of ``Print Assumptions`` that name anything but the allowed axioms."""
    allowed = {"Axioms:", "Closed", *AXIOMS}
    heads = (line for line in report.splitlines() if line[:1].strip())
    return [line for line in heads if line.split()[0] not in allowed]


def _coq(*command: str) -> str:
    tool, *arguments = command
    run = [tool, "-Q", ".", "Malleable", *arguments]
    done = subprocess.run(run, cwd=HERE, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(f"{tool} failed:\n{done.stdout}{done.stderr}")
    return done.stdout + done.stderr * (tool == "coqchk")


def main() -> None:
    modules = sources()
    faults = list(faults_of_form(modules))
    public = [name for name in modules if name.startswith(("Statements.", "Examples."))]
    theorems = [
        f"{name}.{theorem}"
        for name in public
        for theorem in re.findall(r"^Theorem (\w+)", modules[name], flags=re.MULTILINE)
    ]
    # One term that mentions every theorem has all their assumptions, and is walked once.
    script = f"From Malleable Require {' '.join(public)}.\n"
    script += f"Definition everything := ({', '.join(f'@{name}' for name in theorems)}).\n"
    (HERE / "build/Audit.v").write_text(
        f"{script}Print Assumptions everything.\n", encoding="utf-8"
    )
    faults += foreign_assumptions(_coq("coqc", "-q", "build/Audit.v"))

    report = _coq("coqchk", "-silent", "-o", *(f"Malleable.{name}" for name in public))
    faults += [f"coqchk: something is {x}" for x in _SWITCHES if f"{x}: <none>" not in report]
    faults += [f"coqchk: {axiom} is an axiom" for axiom in re.findall(r"Malleable\.\S+", report)]
    if faults:
        sys.exit("\n".join(faults))
    print(f"{len(theorems)} theorems pass coqchk, on the standard library's axioms for the reals")


if __name__ == "__main__":
    main()
