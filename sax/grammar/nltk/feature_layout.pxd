from sax.logic.primitives cimport Struct, Var
from sax.logic.terms cimport Slot
