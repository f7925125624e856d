"""Parts drawn to scale with their dimensions. Sizes come in metres, with the words that label them."""
