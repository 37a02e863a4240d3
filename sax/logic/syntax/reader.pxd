cimport cython

from sax.logic.primitives cimport Struct, Var

cdef int _INFIX, _PREFIX, _PARENS, _ARGUMENTS, _ITEMS, _TAIL, _BRACES
cdef int ATOM, END, EOF, NUMERAL, PUNCTUATION, QUOTED, VARIABLE


@cython.final
cdef class _Open:
    cdef int kind, priority, outer_limit
    cdef object name
    cdef list parts
    cdef bint outer_in_list


@cython.final
cdef class Reader:
    cdef public object operators, double_quotes
    cdef public dict fallback_infix
    cdef public bint reads_dots, has_dot, has_quoted_nil
    cdef object _tokenize, _tokens, _max_depth, _text
    cdef dict _variables
    cdef list _stack
    cdef tuple _next
    cdef int _limit
    cdef bint _in_list
    cdef Py_ssize_t _last_end

    @cython.locals(kind=int, priority=int)
    cdef _read(self)
    @cython.locals(opened=_Open)
    cdef bint _is_operator(self, punctuation) except -1
    cdef tuple _take(self)
    cdef bint _accept(self, punctuation) except -1
    cdef _open(self, int kind, name, list parts, int priority=*, int limit=*)
    @cython.locals(kind=int)
    cdef _operand(self)
    @cython.locals(touches=bint)
    cdef _after_name(self, name, bint may_be_operator=*)
    @cython.locals(top=_Open, kind=int)
    cdef tuple _close(self, last)
