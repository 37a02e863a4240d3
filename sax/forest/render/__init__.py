"""Shows trees and counts: as text, as JSON, as SVG, and as NLTK's trees."""
