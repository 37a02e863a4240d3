# C memory for the compiled build. Running out of it is a MemoryError.

from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Malloc, PyMem_Realloc
from libc.string cimport memset


# Hands out pieces that never move, and frees them all at once. A zeroed one is empty.
cdef struct Arena:
    char* next
    size_t room
    size_t block_size
    void** last_block  # Each block begins with a pointer to the one before it.


cdef inline void* take(Arena* arena, size_t size) except NULL:
    size = (size + 7) & ~<size_t>7
    if size >= arena.room:
        _add_block(arena, size)
    arena.next += size
    arena.room -= size
    return arena.next - size


cdef inline void* take_zeroed(Arena* arena, size_t size) except NULL:
    return memset(take(arena, size), 0, size)


cdef inline int _add_block(Arena* arena, size_t size) except -1:
    arena.block_size = min(2 * arena.block_size + 2000, <size_t>1 << 20)
    size = max(size, arena.block_size)
    cdef void** block = <void**>PyMem_Malloc(8 + size)
    if block == NULL:
        raise MemoryError
    block[0] = arena.last_block
    arena.last_block, arena.next, arena.room = block, <char*>block + 8, size
    return 0


cdef inline void release(Arena* arena) noexcept:
    cdef void** block
    while arena.last_block != NULL:
        block = arena.last_block
        arena.last_block = <void**>block[0]
        PyMem_Free(block)


cdef inline void* grown(void* items, Py_ssize_t* capacity, size_t item_size) except NULL:
    """The array with twice the room. It may have moved."""
    cdef size_t larger = 2 * <size_t>capacity[0] + 64
    if larger > <size_t>-1 // 2 // item_size:
        raise MemoryError
    items = PyMem_Realloc(items, larger * item_size)
    if items == NULL:
        raise MemoryError
    capacity[0] = larger
    return items


cdef inline void* allocated(size_t count, size_t item_size) except NULL:
    """A zeroed array, for `PyMem_Free`."""
    cdef void* items = PyMem_Calloc(count, item_size)
    if items == NULL:
        raise MemoryError
    return items
