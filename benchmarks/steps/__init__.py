"""Mutation tests of the papers' steps, with only the lemma properties as killers."""
