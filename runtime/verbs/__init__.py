"""What a model can be asked. Each verb is a function of an evaluator and bare numbers."""
