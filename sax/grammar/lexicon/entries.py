"""Decides which rules are dictionary entries, and moves those out of the program."""

from __future__ import annotations

from collections.abc import Container, Iterable

from sax.errors import GrammarError, Location
from sax.grammar.core import is_hidden
from sax.grammar.dcg.bodies import called_categories, has_cut, is_defined
from sax.grammar.dcg.rewriting import OpenRule, items_of, sequence
from sax.grammar.lexicon.bridges import bridge, look_up, provide_look_ups
from sax.grammar.lexicon.dictionary import Dictionary, Entry, Shape
from sax.grammar.lexicon.morphology import Irregular, Morphology
from sax.grammar.lexicon.notation import (
    Written,
    as_entry,
    as_irregulars,
    as_lacks,
    as_next_sounds,
    as_suffix_rule,
    is_irregular,
    is_lack,
    is_sound_rule,
)
from sax.grammar.lexicon.patterns import compiled, is_pattern
from sax.grammar.prolog.program_reader import ProgramReader
from sax.logic.freezing import freeze
from sax.logic.program import Clause, predicate_key
from sax.logic.syntax.writer import indicator
from sax.logic.terms import (
    Key,
    Struct,
    Term,
    Var,
    args_of,
    is_open,
    is_struct,
    key_of,
    live_term,
    operands,
    variables_of,
)
from sax.solver.translation import terminals_of


class Entries:
    """Moves entries into the dictionary. `remaining_rules` are the rules that stay behind."""

    def __init__(self, reader: ProgramReader, has_hooks: bool) -> None:
        self._program = program = reader.program
        self._dictionary = reader.dictionary
        self._has_hooks = has_hooks
        self._format = reader.declared.format
        self._in_lexicon = set(map(id, reader.lexicon_rules))
        self._replaced: dict[int, list[Clause]]  # by the id of a rule
        self.warnings: list[str] = []
        self._rule_entries = 0
        self._prolog_cuts: dict[Key, bool] = {}
        rules = self.remaining_rules = [*reader.rules, *reader.lexicon_rules]
        suffixes = (
            {} if ("+", 2) in program.categories else {id(r): as_suffix_rule(r) for r in rules}
        )
        suffix_rules = [rule for rule in suffixes.values() if rule is not None]
        self._inflected = {key_of(rule.base) for rule in suffix_rules}
        names = {name for name, _ in self._inflected}
        irregular = [
            rule
            for rule in rules
            if is_irregular(rule) and (id(rule) in self._in_lexicon or rule.head.name in names)
        ]
        lacks = [rule for rule in rules if is_lack(rule) and rule.head.name in names]
        sounds = list(filter(is_sound_rule, reader.lexicon_rules))
        inflecting = (rule for rule in rules if suffixes.get(id(rule)))
        self._replaced = {id(rule): [] for rule in (*irregular, *lacks, *sounds, *inflecting)}
        own = (key_of(rule.head) for rule in reader.rules if id(rule) not in self._replaced)
        self.first_category = next(own, None)
        plain = self._plain_irregulars(names)
        self._is_used = bool(
            suffix_rules or plain or self._in_lexicon or reader.dictionary.size or has_hooks
        )
        if self._is_used or self._format != "dcg":
            irregulars = [*plain, *(form for rule in irregular for form in as_irregulars(rule))]
            irregulars += (form for rule in lacks for form in as_lacks(rule))
            next_sounds = {w: s for rule in sounds for w, s in as_next_sounds(rule).items()}
            self._dictionary.next_sounds = next_sounds
            self._dictionary.cut_words.update(next_sounds)
            morphology = Morphology(suffix_rules, irregulars, reader.declared.is_english)
            self._dictionary.morphology = morphology
            self._take_entries([rule for rule in rules if id(rule) not in self._replaced])
            self.remaining_rules = self._after_replacing(rules)
            for form in irregulars:
                if not self._dictionary.has_base(form.base):
                    referrer = form.word or f"lacks({form.suffix})"
                    cause = f"{referrer} refers to {form.base}, which has no entry"
                    raise GrammarError(cause, form.location)

    def _plain_irregulars(self, inflected: Container[str]) -> list[Irregular]:
        """`lacks` means nothing special in a category without suffix rules."""
        found = []
        for form in self._dictionary.irregulars:
            if form.word is not None or form.name in inflected:
                found.append(form)
            else:
                category = freeze(Struct(form.name, (Struct("lacks", (form.suffix,)),)))
                place = form.location or Location("")
                entry = Entry((form.name, 1), category, place.file, place.line)
                self._dictionary.add([form.base], entry)
        return found

    def _after_replacing(self, rules: Iterable[Clause]) -> list[Clause]:
        return [new for rule in rules for new in self._replaced.get(id(rule), [rule])]

    def _take_entries(self, rules: list[Clause]) -> None:
        split = []
        for clause in rules:
            if ("+", 2) not in self._program.categories and is_struct(
                items_of(clause.body)[0], "+", 2
            ):
                cause = (
                    "a suffix rule is `result --> base + suffix.` or `... base - ending + suffix.`"
                )
                raise GrammarError(cause, clause.location)
            rule = OpenRule(clause)
            options = [(o, as_entry(o, clause)) for o in self._alternatives(rule.body)]
            is_plain = not any(is_struct(o, "->", 2) or is_struct(o, "*->", 2) for o, _ in options)
            if is_plain and any(written for _, written in options):
                split.append((rule, options))
        cut_words = self._dictionary.cut_words | {
            written.words[0]
            for rule, options in split
            for _, written in options
            if written and self._is_idiom_with_cut(rule.clause, written)
        }
        for rule, options in split:
            wanted = [bool(w and self._is_wanted(rule.clause, w, cut_words)) for _, w in options]
            if any(wanted):
                remaining: list[Clause] = []
                for (option, written), is_wanted in zip(options, wanted):
                    if written and is_wanted:
                        remaining += self._add(rule, written)
                    else:
                        remaining.append(rule.closed(rule.head, option))
                self._replaced[id(rule.clause)] = remaining

    def _alternatives(self, body: Term) -> list[Term]:
        """The body's alternatives. Without a cut, `([a] | [b]), rest` counts as two."""
        found = []
        for option in operands(body, ";", "|"):
            first, *rest = items_of(option)
            firsts = operands(first, ";", "|")
            is_plain = all(map(terminals_of, firsts)) and not has_cut(option, self._program)
            found += [sequence([each, *rest]) for each in firsts] if is_plain else [option]
        return found

    def _is_lexical(self, clause: Clause) -> bool:
        return id(clause) in self._in_lexicon or key_of(clause.head) in self._inflected

    def _is_idiom_with_cut(self, clause: Clause, written: Written) -> bool:
        """In a plain DCG, only a lexical rule's cut marks an idiom. Any other is Prolog's."""
        is_ours = self._is_lexical(clause) or self._format != "dcg"
        return is_ours and written.has_cut and len(written.words) > 1

    def _is_wanted(self, clause: Clause, written: Written, cut_words: Container[Term]) -> bool:
        if self._is_lexical(clause) or self._is_idiom_with_cut(clause, written):
            return True
        # Other rules become entries only if a hook may name their word as a base, or if they begin
        # like an idiom with a cut: only an entry can take that idiom's marked first word.
        is_needed = (self._has_hooks and not written.rest) or (
            len(written.words) > 1 and written.words[0] in cut_words
        )
        return is_needed and not self._has_prolog_cut(key_of(clause.head))

    def _has_prolog_cut(self, key: Key) -> bool:
        def is_idiom(clause: Clause) -> bool:
            written = as_entry(clause.body, clause)
            return written is not None and self._is_idiom_with_cut(clause, written)

        if key not in self._prolog_cuts:
            clauses = self._program.categories[key]
            cuts = (clause for clause in clauses if has_cut(clause.body, self._program))
            self._prolog_cuts[key] = not all(map(is_idiom, cuts))
        return self._prolog_cuts[key]

    def _add(self, rule: OpenRule, written: Written) -> list[Clause]:
        """Returns the rules for whatever follows the entry's words."""
        key, location = key_of(rule.head), rule.clause.location or Location("")
        entry = Entry(key, freeze(rule.head), location.file, location.line)
        entry.inflects, entry.has_cut = written.inflects, written.has_cut
        if written.rest:
            entry.rule = self._rule_entries = self._rule_entries + 1
        else:
            unbound = (place for place, arg in enumerate(args_of(entry.category)) if is_open(arg))
            self._dictionary.open_positions.setdefault(key, set()).update(unbound)
        frozen = [freeze(word) for word in written.words]
        if any(map(is_pattern, frozen)) and self._is_lexical(rule.clause):
            if len(frozen) > 1:
                raise GrammarError("a pattern must be the only word of its entry", location)
            pattern = {frozen[0]: compiled(frozen[0], location)}
            self._dictionary.patterns = {**self._dictionary.patterns, **pattern}
        self._dictionary.add(frozen, entry)
        if not written.rest:
            return []
        clauses = []
        for form_key in self._dictionary.morphology.derived_keys(key):
            head, base, form = rule.head, Var(), Var()
            if key in self._inflected:
                base, head = head, live_term(form_key[0], [Var() for _ in range(form_key[1])])
                form = head
            words = look_up(Shape(form_key, len(written.words), entry.rule), base, form)
            clauses.append(rule.closed(head, sequence([*words, *written.rest])))
        return clauses

    def attach(self, plain_rules: list[Clause], virtual: Container[Key]) -> Dictionary | None:
        """Put bridges to the dictionary in place of its entries."""
        program, dictionary = self._program, self._dictionary
        if not self._is_used and not dictionary.size:
            return None
        moved: list[Clause] = []
        for key, clauses in list(program.categories.items()):
            clauses = self._after_replacing(clauses)
            moved += (clause for clause in clauses if clause.is_rule and key_of(clause.head) != key)
            program.replace(key, [c for c in clauses if not c.is_rule or key_of(c.head) == key])
            if not clauses:
                del program.categories[key], program.predicates[predicate_key(key)]
        for clause in moved:
            program.add(clause)
        shapes: dict[Shape, Location | None] = {
            shape._replace(key=key): entry.location
            for shape, entry in reversed(dictionary.shapes.items())
            if not shape.rule
            for key in dictionary.morphology.derived_keys(shape.key)
        }
        if self._has_hooks:  # A hook may put a word in any category that the rules mention.
            for rule in plain_rules:
                for key in (key_of(rule.head), *called_categories(rule.body, program)):
                    if key not in program.categories and is_defined(predicate_key(key), program):
                        continue
                    if key not in virtual and not is_hidden(key[0]):
                        shapes.setdefault(Shape(key, 1), rule.location)
        for shape, location in sorted(shapes.items(), reverse=True):
            clauses = program.predicates.get(predicate_key(shape.key), [])
            program.replace(shape.key, [bridge(shape, location, self._has_hooks), *clauses])
        for suffix_rule in dictionary.morphology.rules:
            if all(
                shape.key != key_of(suffix_rule.base) for shape in (*shapes, *dictionary.shapes)
            ):
                name = indicator(key_of(suffix_rule.base), "//")
                self.warnings.append(f"{suffix_rule.location}: {name} has no entries to inflect")
        _spread_open_positions(dictionary)
        provide_look_ups(program, dictionary, self._has_hooks)
        return dictionary


def _spread_open_positions(dictionary: Dictionary) -> None:
    rules, unbound = dictionary.morphology.rules, dictionary.open_positions
    for _ in rules:  # No chain of suffixes is longer.
        for rule in rules:
            skipped = unbound.get(key_of(rule.base), ())
            given = variables_of(*(a for n, a in enumerate(args_of(rule.base)) if n not in skipped))
            unbound.setdefault(key_of(rule.result), set()).update(
                place
                for place, arg in enumerate(args_of(rule.result))
                if not set(variables_of(arg)).issubset(given)
            )
