"""The program's policies and the user's."""
