"""Makes the weights that Sukkula ships. Users and the Java build never need this package."""
