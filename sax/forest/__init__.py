"""Private: the packed forest, and the parses, trees and terms that are read out of it."""
