"""What can be told of formal/ and its tools without Coq. formal/tests/ has the rest."""

import pytest

from formal.audit import faults_of_form, foreign_assumptions, sources
from formal.translate import translate


def test_the_proofs_keep_their_form():
    modules = sources()
    assert "Statements.Unrelated" in modules
    assert list(faults_of_form(modules)) == []


@pytest.mark.parametrize(
    ("name", "text", "fault"),
    [
        ("Proofs.A", "Lemma a : False. Admitted.", "has Admitted"),
        ("Proofs.A", "Axiom a : False.", "has Axiom"),
        ("Kernel.A", "Unset Guard Checking.", "has Unset Guard Checking"),
        ("Kernel.A", 'Extract Constant check => "True".', "changes the extraction"),
        ("Meaning.A", "From Malleable Require Kernel.Numbers.", "leans on code outside"),
        ("Statements.A", "Theorem a : True. Proof. auto. Qed.", "more than `exact`"),
    ],
)
def test_a_fault_of_form_is_found(name, text, fault):
    (found,) = faults_of_form({name: text})
    assert fault in found


def test_only_the_axioms_of_the_reals_are_allowed():
    report = "Axioms:\nClassical_Prop.classic\n  : forall P : Prop, P \\/ ~ P\nwish : False\n"
    assert foreign_assumptions(report) == ["wish : False"]


def extracted(body):
    value = {"what": "expr:lambda", "argnames": ["x"], "body": body}
    shape = {"what": "type:glob", "name": "bool", "args": []}
    return {"declarations": [{"what": "decl:term", "name": "f", "type": shape, "value": value}]}


X = {"what": "expr:rel", "name": "x"}


@pytest.mark.parametrize(
    "module",
    [
        extracted({"what": "expr:axiom"}),
        extracted({"what": "expr:coerce", "value": X}),
        extracted({"what": "expr:case", "expr": X, "cases": [{"pat": {"what": "pat:tuple"}}]}),
        {"declarations": [{"what": "decl:module"}]},
    ],
)
def test_the_translator_refuses_what_it_does_not_know(module):
    with pytest.raises(ValueError, match="unknown kind of"):
        translate(module)
