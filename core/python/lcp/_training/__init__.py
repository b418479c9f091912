"""LTL tasks for other libraries to train on."""
