from sax.logic.primitives cimport Var
from sax.logic.terms cimport Slot, Struct
