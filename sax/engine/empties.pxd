from sax.engine.compiler cimport Identifier
from sax.engine.tables cimport Instance, Tables
