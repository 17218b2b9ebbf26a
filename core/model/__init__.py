"""What a problem is: the instance, its constraint, and how large it may be."""
