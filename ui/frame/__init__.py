"""What surrounds a page's body: the navigation and the toolbar with its panels."""
