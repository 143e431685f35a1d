# `make formal`, in the project's root, runs the targets `kernel` and `audit`.
PYTHON ?= python3
SOURCES := $(sort $(shell find . -name '*.v' -not -path './build/*' | cut -c3-))
EXTRACTIONS := $(filter-out Extraction/Primitives.v,$(wildcard Extraction/*.v))
EXTRACTED := $(shell echo $(EXTRACTIONS:Extraction/%.v=build/%.json) | tr A-Z a-z)
COQ := -Q . Malleable

.PHONY: proofs kernel audit clean

proofs: $(SOURCES:.v=.vo)

kernel: $(EXTRACTIONS:.v=.vo)
	$(PYTHON) translate.py $(EXTRACTED) ../certificates/kernel/generated

audit: proofs
	$(PYTHON) audit.py

clean:
	rm -rf build
	find . \( -name '*.vo*' -o -name '.*.aux' -o -name '.*.cache' \) -delete

%.vo: %.v | build
	coqc -q -noglob $(COQ) $<

build:
	mkdir -p build

build/depend: $(SOURCES) | build
	@coqdep $(COQ) $(SOURCES) > $@

include build/depend
