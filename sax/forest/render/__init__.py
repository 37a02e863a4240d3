"""Shows trees and counts: as text, as JSON, as pictures, and as NLTK's trees."""
