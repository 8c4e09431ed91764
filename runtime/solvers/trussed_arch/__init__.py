"""The force method for a tied arch with inclined hangers. Each model's solver is a module here."""
