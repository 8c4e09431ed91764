"""Pages for people: calculation sheets, the derivation book, the list of errata, and display in Jupyter."""
