% The words of english.xgs, in their base forms. The grammar's suffix rules make the regular
% forms. A `ref` entry gives an irregular one, and a `lacks` entry says that there is none.

% ---- Pronouns

personal(first, nom) --> [i].
personal(first, acc) --> [me].
personal(sg, nom) --> [he].
personal(sg, nom) --> [she].
personal(sg, nom) --> [it].
personal(sg, acc) --> [him] | [her] | [it].
personal(pl, nom) --> [we].
personal(pl, nom) --> [they].
personal(pl, nom) --> [you] | [you, guys] | [you, two].
personal(pl, acc) --> [us] | [you] | [you, guys] | [you, two].
personal(pl, acc) --> [them].
pronoun(sg, acc) --> [that].
pronoun(sg, full) --> [that].
pronoun(sg, _) --> [this] | [all, this] | [all, that].
pronoun(pl, acc) --> [each, other] | [one, another].
pronoun(pl, _) --> [these] | [those].
pronoun(_, _) --> [mine] | [yours] | [hers] | [ours] | [theirs].
% Tags and reflexives must tell more pronouns apart than verbs do.
subject_pronoun(first, i) --> [i].
subject_pronoun(sg, he) --> [he].
subject_pronoun(sg, she) --> [she].
subject_pronoun(sg, it) --> [it].
subject_pronoun(pl, we) --> [we].
subject_pronoun(pl, you) --> [you].
subject_pronoun(pl, they) --> [they].
reflexive(i) --> [myself].
reflexive(he) --> [himself].
reflexive(she) --> [herself].
reflexive(it) --> [itself].
reflexive(we) --> [ourselves].
reflexive(you) --> [yourself] | [yourselves].
reflexive(they) --> [themselves].
antecedent(sg, they) -->
    [everyone] | [everybody] | [someone] | [somebody] | [anyone] | [anybody] | [nobody] |
    [no, one].
indefinite(person) -->
    [someone] | [somebody] | [anyone] | [anybody] | [everyone] | [everybody] | [nobody] |
    [no, one] | ['no-one'] | [not, everyone] | [not, everybody].
indefinite(thing) --> [not, everything] | [something] | [anything] | [everything] | [nothing].
indefinite(place) --> [somewhere] | [anywhere] | [nowhere].
wh_pronoun(sg, _) --> [who] | [what] | [how, much] | [what, on, earth].
wh_pronoun(pl, _) --> [how, many].
wh_pronoun(_, _) --> [which] | [whose].
wh_pronoun(sg, acc) --> [whom] | [how, long] | [how, much, longer].
wh_ever --> [whatever] | [whoever] | [whichever].
relative_pronoun(person, _, wh) --> [who].
relative_pronoun(person, acc, wh) --> [whom].
relative_pronoun(thing, _, wh) --> [which].
relative_pronoun(_, _, that) --> [that].

% ---- Determiners

only_before_sound(consonant) --> [a].
only_before_sound(vowel) --> [an].
det(_, _, definite) --> [the] | [my] | [your] | [his] | [her] | [its] | [our] | [their].
det(sg, _, definite) --> [this] | [that].
det(pl, _, definite) --> [these] | [those].
det(sg, count, other) -->
    [a] | [an] | [every] | [each] | [another] | [either] | [neither] | [such, a] | [such, an] |
    [quite, a] | [quite, an] | [half, a] | [half, an] | [every, single] | [not, every].
det(_, _, other) -->
    [some] | [any] | [no] | [whatever] | [whichever] | [some, more] | [any, more] | [no, more] |
    [hardly, any] | [no, such].
det(pl, count, other) -->
    [all] | [both] | [many] | [several] | [few] | [a, few] | [most] | [more] | [fewer] | [such] |
    [enough] | [a, lot, of] | [too, many] | [so, many] | [very, many] | [that, many] | [as, many] |
    [very, few] | [so, few] | [too, few] | [quite, a, few] | [more, and, more] | [not, all] |
    [not, many] | [a, great, many] | [many, more] | [lots, more] | [such, a, lot, of].
det(sg, mass, other) -->
    [all] | [much] | [a, little] | [most] | [more] | [less] | [such] | [enough] | [a, lot, of] |
    [too, much] | [so, much] | [that, much] | [as, much] | [little] | [very, little] |
    [so, little] | [too, little] | [far, too, much] | [way, too, much] | [more, and, more] |
    [lots, more] | [such, a, lot, of].
article --> [a] | [an].
more_or_less --> [more] | [less].
possessive --> [my] | [your] | [his] | [her] | [its] | [our] | [their].
predeterminer(pl, count) --> [all] | [both] | [half] | [a, lot, of].
predeterminer(sg, mass) --> [all] | [half] | [a, lot, of].
predeterminer(sg, count) --> [half] | [twice] | [double] | [over, half].
portion --> [a, lot] | [quite, a, lot].
floating --> [all] | [both] | [each].
comparing_det(pl, count) --> [more] | [fewer].
comparing_det(sg, mass) --> [more] | [less].
equating_det(pl, count) --> [as, many] | [twice, as, many].
equating_det(sg, mass) --> [as, much] | [twice, as, much].
such(sg, count) --> [such, a] | [such, an].
such(pl, count) --> [such] | [so, many].
such(sg, mass) --> [such] | [so, much].
wh_det(_, _) --> [which] | [what] | [whose].
wh_det(pl, count) --> [how, many] | [how, many, more].
wh_det(sg, mass) --> [how, much] | [how, much, more].
% A quantifier's own agreement, and that of the phrase after `of`.
quantifier(Agr, Agr) -->
    [all] | [some] | [any] | [most] | [none] | [enough] | [half] | [lots] | [plenty] | [loads] |
    [some, more] | [any, more] | [no, more] | [the, rest] | [the, majority] | [the, most] |
    [the, least] | [even, more] | [the, latter] | [the, former] | [the, very, best].
quantifier(sg, pl) --> [each] | [one] | [either] | [neither] | [another] | [none].
quantifier(pl, pl) -->
    [both] | [many] | [several] | [few] | [a, few] | [too, many] | [so, many] | [very, few] |
    [quite, a, few] | [a, couple] | [a, number] | [dozens] | [hundreds] | [thousands] | [millions] |
    [billions].
quantifier(sg, sg) -->
    [much] | [too, much] | [so, much] | [very, much] | [that, much] | [less] | [little] |
    [a, little] | [a, bit] | [a, little, bit] | [very, little] | [a, great, deal] | [part] |
    [a, little, more] | [a, bit, more].

% ---- Numbers, times and dates

% A pattern, since a listed number among the expected words would keep them from being sorted.
numeral(sg) --> [one] | [matching('1')].
numeral(pl) -->
    [nil] | [zero] | [two] | [three] | [four] | [five] | [six] | [seven] | [eight] | [nine] |
    [ten] | [eleven] | [twelve] | [thirteen] | [fourteen] | [fifteen] | [sixteen] | [seventeen] |
    [eighteen] | [nineteen] | [twenty] | [thirty] | [forty] | [fifty] | [sixty] | [seventy] |
    [eighty] | [ninety].
numeral(pl) -->
    [matching('(?!1$)[0-9]+([.][0-9]+)?|[0-9]{1,3}(,[0-9]{3})+([.][0-9]+)?|[0-9]/[0-9]')].
figure --> [matching('[0-9]+([.][0-9]+)?|[012]?[0-9]:[0-5][0-9]')].
digit --> [one] | [two] | [three] | [four] | [five] | [six] | [seven] | [eight] | [nine].
tens --> [twenty] | [thirty] | [forty] | [fifty] | [sixty] | [seventy] | [eighty] | [ninety].
multiplier --> [dozen] | [hundred] | [thousand] | [million] | [billion] | [trillion].
approximator -->
    [about] | [around] | [over] | [under] | [nearly] | [almost] | [roughly] | [approximately] |
    [exactly] | [at, least] | [at, most] | [up, to] | [more, than] | [less, than] | [fewer, than].
vague_amount(sg) --> [half, a] | [half, an] | [another] | [one, more] | [one, last].
vague_amount(pl) -->
    [a, few] | [several] | [many] | [a, couple, of] | [so, many] | [too, many] | [a, few, more] |
    [hundreds, of] | [thousands, of] | [millions, of] | [billions, of] | [a, couple, more].
fraction -->
    [a, third] | [one, third] | [two, thirds] | [a, quarter] | [one, quarter] | [three, quarters] |
    [a, fifth] | [a, tenth].
operator --> [plus] | [minus] | [times] | [divided, by].
multiple --> [nowhere, near] | [twice] | [half] | [just] | [nearly] | [almost] | [three, times].
ordinal --> [last] | [next] | [only] | [same] | [other] | [own].
nth -->
    [first] | [second] | [third] | [fourth] | [fifth] | [sixth] | [seventh] | [eighth] | [ninth] |
    [tenth] | [eleventh] | [twelfth] | [thirteenth] | [fourteenth] | [fifteenth] | [sixteenth] |
    [seventeenth] | [eighteenth] | [nineteenth] | [twentieth] | [thirtieth] | [fortieth] |
    [fiftieth] | [sixtieth] | [seventieth] | [eightieth] | [ninetieth] | [hundredth] |
    [thousandth] | [millionth].
nth --> [matching('[0-9]*(1[0-9]th|(?<!1)(1st|2nd|3rd|[04-9]th))')].
currency --> ['$'] | ['£'] | ['€'] | ['¥'].
clock_word --> ['o''clock'] | [am] | [pm] | ['a.m.'] | ['p.m.'] | [thirty] | [fifteen].
minutes --> [half] | [quarter] | [a, quarter] | [five] | [ten] | [twenty].
clock_time --> [noon] | [midday] | [midnight].
clock_time --> [matching('(?i)[012]?[0-9]([:.][0-5][0-9])?[ap]m')].
numeral(pl) --> [matching('[012]?[0-9]:[0-5][0-9]')].
date --> [matching('[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2}')].
day_number --> [matching('[12]?[0-9]|3[01]')].
year --> [matching('[12][0-9]{3}')].
nominal(pl, count, thing) --> [matching('([12][0-9])?[0-9]0s')].
figure_with_unit --> [matching('[0-9]+([.][0-9]+)?(kg|g|km|m|cm|mm|ml|mg|lbs?|mph|[GM]B)')].
month -->
    [january] | [february] | [march] | [april] | [may] | [june] | [july] | [august] | [september] |
    [october] | [november] | [december].
weekday --> [monday] | [tuesday] | [wednesday] | [thursday] | [friday] | [saturday] | [sunday].
time_word --> [today] | [tomorrow] | [tonight] | [yesterday].
day_part --> [morning] | [afternoon] | [evening] | [night].
period -->
    [day] | [week] | [month] | [year] | [morning] | [evening] | [night] | [time] | [afternoon] |
    [weekend] | [hour] | [minute] | [term] | [semester] | [season] | [quarter] | [century] |
    [summer] | [winter] | [spring] | [autumn] | [fall] | [christmas] | [monday] | [tuesday] |
    [wednesday] | [thursday] | [friday] | [saturday] | [sunday] | [january] | [february] | [march] |
    [april] | [june] | [july] | [august] | [september] | [october] | [november] | [december].
period_det -->
    [all] | [that] | [each] | [one] | [any] | [the, next] | [the, other] | [the, following] |
    [the, previous] | [the, same] | [the, whole] | [the, first] | [the, last] | [every, other] |
    [every, single] | [all, the] | [this, coming].
periods_det --> [every] | [these] | [those] | [most] | [some].
offset --> [ago] | [later] | [earlier] | [before] | [early] | [late].
time_unit(sg) -->
    [second] | [minute] | [hour] | [day] | [night] | [week] | [month] | [year] | [decade] |
    [century] | [time] | [moment] | [while].
time_unit(pl) --> [ages].
unit(sg) -->
    [dollar] | [pound] | [euro] | [cent] | [yen] | [metre] | [meter] | [kilometre] | [kilometer] |
    [centimetre] | [centimeter] | [millimetre] | [millimeter] | [mile] | [yard] | [foot] | [inch] |
    [kilo] | [kilogram] | [gram] | [ounce] | [ton] | [tonne] | [litre] | [liter] | [gallon] |
    [pint] | [degree] | [block] | [point] | [size] | [page] | [step].
unit(pl) --> [km] | [kg] | [cm] | [mm] | [ml] | [percent] | [per, cent] | ['%'] | [pence].
unit(ref(foot, s)) --> [feet].
ranked --> [prize] | [place].
label -->
    [room] | [page] | [chapter] | [number] | [gate] | [platform] | [line] | [section] | [flight] |
    [bus] | [route] | [level] | [floor] | [grade] | [year] | [size] | [unit] | [question] |
    [exercise] | [table] | [figure] | [step] | [version] | [channel] | [apartment] | [flat] |
    [terminal] | [lesson] | [part] | [plan] | [vitamin] | [class] | [age] | [day] | [week].
letter --> [matching('[B-HJ-Z]|[0-9]+[A-Z]|[A-Z]{1,2}[0-9]+')].

% ---- Auxiliaries

aux(base, be) --> [be].
aux(fin(present, first), be) --> [am].
aux(fin(present, sg), be) --> [is].
aux(fin(present, pl), be) --> [are].
aux(fin(past, first), be) --> [was].
aux(fin(past, sg), be) --> [was].
aux(fin(past, pl), be) --> [were].
aux(en, be) --> [been].
aux(ing, be) --> [being].
aux(base, have) --> [have].
aux(fin(present, first), have) --> [have].
aux(fin(present, pl), have) --> [have].
aux(fin(present, sg), have) --> [has].
aux(fin(past, _), have) --> [had].
aux(ing, have) --> [having].
aux(fin(present, first), do) --> [do].
aux(fin(present, pl), do) --> [do].
aux(fin(present, sg), do) --> [does].
aux(fin(past, _), do) --> [did].
aux(fin(present, _), modal) --> [can] | [may] | [must] | [shall] | [will].
aux(fin(past, _), modal) --> [could] | [might] | [should] | [would].
aux(fin(present, _), ought) --> [ought].
negative_aux(fin(present, _), modal) -->
    [cannot] | ['can''t'] | ['won''t'] | ['shan''t'] | ['mustn''t'].
negative_aux(fin(past, _), modal) -->
    ['couldn''t'] | ['mightn''t'] | ['shouldn''t'] | ['wouldn''t'].
negative_aux(fin(present, sg), be) --> ['isn''t'].
negative_aux(fin(present, pl), be) --> ['aren''t'].
negative_aux(fin(past, first), be) --> ['wasn''t'].
negative_aux(fin(past, sg), be) --> ['wasn''t'].
negative_aux(fin(past, pl), be) --> ['weren''t'].
negative_aux(fin(present, sg), have) --> ['hasn''t'].
negative_aux(fin(present, first), have) --> ['haven''t'].
negative_aux(fin(present, pl), have) --> ['haven''t'].
negative_aux(fin(past, _), have) --> ['hadn''t'].
negative_aux(fin(present, sg), do) --> ['doesn''t'].
negative_aux(fin(present, first), do) --> ['don''t'].
negative_aux(fin(present, pl), do) --> ['don''t'].
negative_aux(fin(past, _), do) --> ['didn''t'].
clitic(fin(present, first), be) --> ['''m'].
clitic(fin(present, sg), be) --> ['''s'].
clitic(fin(present, pl), be) --> ['''re'].
clitic(fin(present, sg), have) --> ['''s'].
clitic(fin(present, first), have) --> ['''ve'].
clitic(fin(present, pl), have) --> ['''ve'].
clitic(fin(past, _), have) --> ['''d'].
clitic(fin(present, _), modal) --> ['''ll'].
clitic(fin(past, _), modal) --> ['''d'].
raising(fin(present, sg)) --> [seems] | [appears].
raising(fin(present, pl)) --> [seem] | [appear].
raising(fin(past, _)) --> [seemed] | [appeared].
raising(base) --> [seem] | [appear].
aux(fin(present, _), modal) --> [had, better].
clitic(fin(present, _), modal) --> ['''d', better].
clitic(base, have) --> ['''ve'].
negative_aux(fin(present, _), modal) --> ['needn''t'] | [need, not] | [dare, not].
raising(fin(past, _)) --> [used].
raising(fin(present, sg)) --> [has] | [needs] | [tends].
raising(fin(present, pl)) --> [have] | [need] | [tend].

% ---- Prepositions and particles

p(about, free) --> [about].
p(above, free) --> [above].
p(across, free) --> [across].
p(after, free) --> [after].
p(against, free) --> [against].
p(along, free) --> [along].
p(among, free) --> [among].
p(around, free) --> [around].
p(at, free) --> [at].
p(before, free) --> [before].
p(behind, free) --> [behind].
p(below, free) --> [below].
p(beside, free) --> [beside].
p(between, free) --> [between].
p(beyond, free) --> [beyond].
p(by, free) --> [by].
p(down, free) --> [down].
p(during, free) --> [during].
p(for, free) --> [for].
p(from, free) --> [from].
p(in, free) --> [in].
p(inside, free) --> [inside].
p(into, free) --> [into].
p(like, free) --> [like].
p(near, free) --> [near].
p(off, free) --> [off].
p(on, free) --> [on].
p(outside, free) --> [outside].
p(over, free) --> [over].
p(since, free) --> [since].
p(through, free) --> [through].
p(toward, free) --> [toward].
p(towards, free) --> [towards].
p(under, free) --> [under].
p(until, free) --> [until].
p(up, free) --> [up].
p(upon, free) --> [upon].
p(with, free) --> [with].
p(within, free) --> [within].
p(without, free) --> [without].
p(according_to, free) --> [according, to].
p(because_of, free) --> [because, of].
p(in_front_of, free) --> [in, front, of].
p(instead_of, free) --> [instead, of].
p(next_to, free) --> [next, to].
p(out_of, free) --> [out, of].
p(such_as, free) --> [such, as].
p(of, selected) --> [of].
p(to, selected) --> [to].
p(other, free) -->
    [aboard] | [alongside] | [amid] | [amongst] | [beneath] | [besides] | [concerning] | [despite] |
    [except] | [excluding] | [including] | [onto] | [opposite] | [past] | [per] | [plus] |
    [regarding] | [round] | [throughout] | [till] | [underneath] | [unlike] | [versus] | [vs] |
    [via] | [ahead, of] | [along, with] | [apart, from] | [as, for] | [as, of] | [as, well, as] |
    [aside, from] | [close, to] | [due, to] | [except, for] | [far, from] | [in, addition, to] |
    [in, between] | [in, spite, of] | [in, terms, of] | [inside, of] | [on, behalf, of] |
    [other, than] | [outside, of] | [owing, to] | [prior, to] | [rather, than] | [regardless, of] |
    [thanks, to] | [together, with] | [up, to] | [with, regard, to] | [compared, to] |
    [compared, with] | [contrary, to] | [in, response, to] | [in, love, with] | [pending] |
    [following] | [considering] | [depending, on] | [based, on] | [up, until].
particle(away) --> [away].
particle(back) --> [back].
particle(down) --> [down].
particle(in) --> [in].
particle(off) --> [off].
particle(on) --> [on].
particle(out) --> [out].
particle(over) --> [over].
particle(up) --> [up].
particle(other) -->
    [along] | [around] | [round] | [through] | [across] | [by] | [about] | [aside] | [apart] |
    [forward] | [ahead] | [behind] | [together].

% ---- Conjunctions

conj(and) --> [and] | ['&'].
conj(or) --> [or].
conj(but) --> [but].
correlative(and) --> [both].
correlative(or) --> [either].
subordinator(finite) -->
    [after] | [although] | [because] | [before] | [if] | [since] | [though] | [unless] | [until] |
    [when] | [whenever] | [while] | [so, that] | [as, soon, as] | [even, if] | [so] | [as] |
    [once] | [till] | [whereas] | [wherever] | [whilst] | [even, though] | [even, when] |
    [as, long, as] | [as, far, as] | [in, case] | [like] | [as, if] | [as, though] | [every, time] |
    [each, time] | [next, time] | [any, time] | [last, time] | [the, moment] | [or, else] |
    [now, that] | [provided] | [provided, that] | [only, if] | [just, as] | [just, because] |
    [just, before] | [just, after] | [except, that] | [given, that] | [ever, since].
subordinator(participial) --> [when] | [while] | [although] | [whilst] | [once].
subordinator(infinitive) --> [in, order] | [so, as].
subordinator(unreal) --> [if] | [even, if] | [as, if] | [as, though].
subordinator(open) -->
    [as] | [if] | [when] | [where] | [wherever] | [whenever] | [however] | [like].
subordinator(wh) --> [no, matter].
subordinator(verbless) --> [if] | [when] | [as] | [where] | [whenever].
condition -->
    [possible] | [necessary] | [needed] | [required] | [expected] | [planned] | [promised] |
    [requested] | [discussed] | [agreed] | [usual] | [always] | [ever] | [before] | [ever, before] |
    [normal] | [ready] | [in, doubt].
% Nouns that may announce a clause: `the trouble is we are late`.
issue --> [problem] | [thing] | [truth] | [fact] | [point] | [trouble] | [news] | [reason] | [idea].
as_if --> [as, if] | [as, though] | [like].

% ---- Adverbs. Those in -ly come from their adjectives.

wh_adv(place) --> [where] | [where, else] | [where, exactly].
wh_adv(other) -->
    [when] | [why] | [how] | [how, long] | [how, far] | [how, much] | [how, long, ago] |
    [how, early] | [how, late] | [how, else] | [since, when] | [when, exactly] | [how, exactly].
adv(front) -->
    [however] | [therefore] | [moreover] | [perhaps] | [maybe] | [thus] | [of, course] |
    [for, example] | [besides] | [furthermore] | [hence] | [meanwhile] | [nevertheless] |
    [nonetheless] | [plus] | [lastly] | [overall] | [later] | [for, instance] | [in, fact] |
    [in, short] | [in, addition] | [in, conclusion] | [by, the, way] | [at, least] | [even, so] |
    [as, a, result] | [first, of, all] | [above, all] | [all, in, all] | [all, of, a, sudden] |
    [if, so] | [if, not] | [once, upon, a, time] | [believe, it, or, not] | [to, be, honest] |
    [no, wonder] | [like, i, said] | [anyways] | [firstly] | [secondly] | [thirdly] | [namely] |
    [alternatively] | [btw] | [fyi] | [that, said] | [that, being, said] | [in, other, words] |
    [still] | [earlier] | [here].
adv(middle) -->
    [always] | [never] | [just] | [seldom] | [still] | [almost] | [ever] | [even] | [only] |
    [really] | [hardly] | [barely] | [scarcely] | [rather] | [quite] | [first] | [last] |
    [no, longer] | [kind, of] | [sort, of] | [kinda] | [at, least] | [long] | [very, much] |
    [therefore] | [perhaps] | [maybe] | [thus] | [pretty, much] | [of, course] | [by, far] |
    [in, fact] | [as, well].
adv(anywhere) -->
    [also] | [already] | [often] | [sometimes] | [soon] | [now] | [then] | [once] | [well] |
    [fast] | [hard] | [indeed] | [somehow] | [anyhow] | [especially] | [eventually] |
    [increasingly] | [mainly] | [merely] | [mostly] | [nearly] | [partly] | [wholly] |
    [admittedly] | [allegedly] | [reportedly] | [supposedly] | [repeatedly] | [undoubtedly] |
    [solely] | [utterly] | [formerly] | [presumably] | [seemingly] | [arguably] | [overly] |
    [drily] | [likewise] | [jointly] | [purposely] | [unsurprisingly] | [sparingly] | [funnily] |
    [hereby] | [thereby].
adv(end) -->
    [again] | [today] | [tomorrow] | [tonight] | [yesterday] | [twice] | [together] | [too] |
    [yet] | [early] | [late] | [anyway] | [anymore] | [any, more] | [any, longer] | [either] |
    [instead] | [later, on] | [afterwards] | [afterward] | [forever] | [overnight] | [first] |
    [second] | [third] | [last] | [next] | [alone] | [aloud] | [out, loud] | [though] | [daily] |
    [weekly] | [monthly] | [yearly] | [annually] | [hourly] | [nightly] | [straight] | [someday] |
    [sometime] | [anytime] | [nowadays] | [otherwise] | [altogether] | [online] | [offline] |
    [as, well] | [at, all] | [at, once] | [at, last] | [at, first] | [right, now] | [right, away] |
    [straight, away] | [just, now] | [so, far] | [by, now] | [for, now] | [for, sure] |
    [for, good] | [for, free] | [for, ever] | [for, long] | [until, now] | [until, then] |
    [since, then] | [by, then] | [back, then] | [from, now, on] | [long, ago] | [all, day, long] |
    [all, night, long] | [by, accident] | [by, chance] | [by, mistake] | [by, heart] |
    [in, advance] | [in, general] | [in, particular] | [in, private] | [in, total] | [in, full] |
    [in, vain] | [in, turn] | [in, half] | [in, common] | [on, average] | [ahead, of, schedule] |
    [over, budget] | [at, present] | [once, again] | [once, more] | [over, and, over] |
    [again, and, again] | [now, and, then] | [from, time, to, time] | [once, in, a, while] |
    [little, by, little] | [step, by, step] | [one, by, one] | [face, to, face] | [side, by, side] |
    [back, and, forth] | [upside, down] | [inside, out] | [full, time] | [part, time] | [overtime] |
    [after, all] | [asap] | [sooner, or, later] | [beforehand] | [thereafter] | [clockwise] |
    [firsthand] | [midweek] | [awhile] | [accordingly] | [regardless] | ['second-hand'] |
    [nonstop] | [more, or, less] | [just, in, case] | [ever, again] | [all, the, way] |
    [all, along] | [until, late] | [by, far] | [first, thing] | [in, due, course] | [at, best] |
    [at, worst] | [in, between] | [on, and, off] | [on, end] | [for, better, or, worse] |
    [from, now] | [from, then, on] | [out, of, the, blue] | [until, recently] | [until, later] |
    [until, morning] | [till, late] | [day, by, day] | [day, after, day] | [year, after, year] |
    [hand, in, hand] | [arm, in, arm] | [one, at, a, time] | [one, after, another] |
    [bit, by, bit] | [word, for, word] | [time, after, time] | [time, and, again] |
    [up, and, down] | [in, and, out] | [on, and, on] | [round, and, round] | [now, and, again] |
    [every, now, and, then] | [every, so, often] | [more, than, once] | [all, at, once] |
    [all, the, same] | [all, year, round] | [most, of, the, time] | [half, the, time] |
    [some, of, the, time] | [some, day] | [early, on] | [not, long, ago] | [soon, after] |
    [shortly, after] | [just, then] | [thus, far] | [as, yet] | [as, follows] | [as, such] |
    [either, way] | [both, ways] | [the, other, way, round] | [the, other, way, around] |
    [no, matter, what] | [if, at, all] | [like, crazy] | [up, front] | [deep, down] |
    [left, and, right] | [in, black, and, white] | ['full-time'] | ['part-time'].
adv(place) -->
    [here] | [there] | [home] | [away] | [outside] | [inside] | [everywhere] | [somewhere] |
    [anywhere] | [nowhere] | [elsewhere] | [back] | [abroad] | [overseas] | [upstairs] |
    [downstairs] | [indoors] | [outdoors] | [downtown] | [nearby] | [ahead] | [underground] |
    [underwater] | [worldwide] | [nationwide] | [ashore] | [backwards] | [backward] | [forwards] |
    [sideways] | [onward] | [onwards] | [upward] | [upwards] | [downward] | [downwards] |
    [halfway] | [midway] | [someplace] | [anyplace] | [uphill] | [downhill] | [above] | [below] |
    [next, door] | [over, there] | [over, here] | [in, here] | [in, there] | [out, there] |
    [out, here] | [up, there] | [up, here] | [down, there] | [down, here] | [around, here] |
    [near, here] | [somewhere, else] | [anywhere, else] | [all, over] | [at, home] | [in, front] |
    [on, silent] | [on, mute] | [up, to, date] | [close, to, home] | [close, by] | [out, front] |
    [out, back] | [high, up] | [out, of, here] | [out, of, there].
adv(comparative) -->
    [better] | [worse] | [faster] | [harder] | [earlier] | [later] | [sooner] | [longer] |
    [louder] | [closer] | [further] | [farther] | [higher] | [lower] | [quicker] | [slower] |
    [deeper].
flat_adverb -->
    [early] | [late] | [far] | [long] | [high] | [low] | [loud] | [close] | [deep] | [right] |
    [wrong] | [fine] | [quick] | [slow] | [tight] | [left] | [okay] | [ok] | [great] | [free] |
    [live] | [direct] | [all, right] | [alright] | [just, fine] | [just, right] | [real, quick] |
    [the, same] | [easy] | [extra].
degree_adverb -->
    [a, lot] | [a, little] | [a, bit] | [a, little, bit] | [much] | [very, much] | [so, much] |
    [too, much] | [that, much] | [enough] | [a, great, deal] | [quite, a, lot] | [quite, a, bit].
final_adverb -->
    [for, example] | [for, instance] | [once, or, twice] | [at, least] | [before] | [since] |
    [ever] | [sharp] | [or, so] | [and, so, on] | ['etc.'] | [etc] | [ever, since].
closing_adverb -->
    [too] | [either] | [yet] | [now] | [already] | [though] | [as, well] | [anymore] | [today] |
    [sometimes] | [later] | [soon] | [tomorrow] | [yesterday] | [any, more].
negative_adverb -->
    [never] | [rarely] | [seldom] | [not, only] | [only, then] | [little] | [nor] | [neither] |
    [no, sooner].
echo --> [so] | [neither] | [nor].
focus -->
    [right] | [just] | [only] | [even] | [straight] | [especially] | [mainly] | [mostly] |
    [shortly] | [directly] | [exactly] | [all] | [well] | [way].
nominal_focus -->
    [only] | [even] | [just] | [not, even] | [almost] | [nearly] | [exactly] | [just, about] |
    [hardly] | [practically] | [absolutely] | [virtually].
removed --> [away] | [apart] | [back] | [ahead].
utmost --> [most] | [best] | [least] | [the, most] | [the, best] | [the, least].
compass -->
    [north] | [south] | [east] | [west] | [northeast] | [northwest] | [southeast] | [southwest].
degree -->
    [very] | [too] | [so] | [quite] | [rather] | [pretty] | [really] | [that] | [a, bit] |
    [a, little] | [a, little, bit] | [somewhat] | [kind, of] | [sort, of] | [kinda] | [far, too] |
    [much, too] | [way, too] | [a, bit, too] | [a, little, too] | [so, very] | [super] |
    [very, very] | [far, from].
small_margin -->
    [far] | [even] | [way] | [still] | [slightly] | [a, lot] | [a, bit] | [a, little] |
    [a, little, bit] | [any] | [no] | [so, much] | [significantly] | [considerably] | [somewhat].
state -->
    [back] | [in] | [out] | [up] | [down] | [on] | [off] | [over] | [around] | [through] |
    [behind] | [about] | [together] | [apart] | [online] | [offline] | [next] | [first] | [last] |
    [off, sick] | [as, follows] | [to, blame].
postposed_adjective --> [available] | [left] | [involved] | [possible] | [left, over].

% ---- Greetings and other set phrases. An interjection needs no comma after it.

interjection -->
    [hello] | [hi] | [hey] | [oh] | [ah] | [wow] | [oops] | [ouch] | [yes] | [yeah] | [yep] |
    [yup] | [nope] | [okay] | [ok] | [sorry] | [goodbye] | [bye] | [cheers] | [congratulations] |
    [welcome] | [alright] | [good, morning] | [good, afternoon] | [good, evening] | [good, night] |
    [goodnight] | [hi, there] | [hello, there] | [well, done] | [happy, birthday] |
    [merry, christmas] | [happy, new, year] | [excuse, me] | [good, luck] | [welcome, back] |
    [welcome, home] | [hmm] | [um] | [uh] | [huh] | [ugh] | [yay] | [hooray] | [alas] | [gosh] |
    [damn] | [aha] | [phew] | [lol] | [haha] | [bravo].
formula -->
    [no] | [well] | [exactly] | [absolutely] | [definitely] | [certainly] | [indeed] | [maybe] |
    [perhaps] | [pardon] | [all, right] | [of, course] | [of, course, not] | [certainly, not] |
    [probably, not] | [maybe, not] | [absolutely, not] | [not, at, all] | [not, bad] | [not, me] |
    [no, problem] | [no, worries] | [no, way] | [no, idea] | [no, thanks] | [morning] | [evening] |
    [night] | [afternoon] | [me, too] | [me, neither] | [you, too] | [same, here] |
    [same, to, you] | [fair, enough] | [never, mind] | [oh, dear] | [oh, no] | [oh, well] |
    [oh, my, god] | [thank, goodness] | [thank, god] | [bless, you] | [my, pleasure] | [my, bad] |
    [best, wishes] | [best, regards] | [kind, regards] | [regards] | [all, the, best] |
    [sincerely] | [yours, sincerely] | [so, far, so, good] | [long, time, no, see] | [one, moment] |
    [maybe, later] | [maybe, next, time] | [very, well] | [why, not] | [will, do] | [got, it] |
    [take, care] | [better, late, than, never] | [so, what] | [i, mean] | [bye, for, now] |
    [after, you] | [over, to, you] | [up, to, you] | [not, to, worry] | [not, so, fast] |
    [now, then] | [same, again] | [thanks, anyway] | [sorry, again] | [all, good] | [all, done] |
    [all, set] | [nothing] | [nothing, much] | [much, appreciated] | [point, taken] | [enough] |
    [one, sec] | [fingers, crossed] | [easy, does, it] | [here, goes] | [if, you, say, so] |
    [speaking] | [it, depends] | [that, depends] | [it, all, depends] | [thanks, a, million] |
    [guess, what] | [you, know, what] | [just, in, case] | [as, always] | [no, doubt] |
    [no, chance] | [no, comment] | [no, rush] | [no, hurry] | [not, again] | [best, of, luck] |
    [well, played] | [many, happy, returns] | [no, big, deal] | [sure, thing] | [makes, sense] |
    [works, for, me] | [fine, by, me] | [suits, me] | [same, as, usual] | [as, you, wish] |
    [if, you, insist] | [poor, you] | [lucky, you] | [silly, me] | [oh, my, goodness] |
    [one, more, thing] | [first, things, first] | [all, right, then] | [done] | [agreed] |
    [understood] | [noted] | [so, it, seems] | [to, whom, it, may, concern].
formula --> ['can''t', wait] | ['don''t', you, dare].
thanks --> [thanks] | [many, thanks] | [thank, you].
address -->
    [everyone] | [everybody] | [all] | [guys] | [folks] | [team] | [sir] | [madam] | [dude] |
    [man] | [mum] | [mom] | [dad] | [mummy] | [mommy] | [daddy] | [grandma] | [grandpa] |
    [darling] | [dear] | [honey] | [mate] | [buddy] | [kids] | [children] | [class] | [doctor] |
    [officer] | [ladies, and, gentlemen] | [my, friend] | [world].
address --> ['ma''am'].
reaction(to) -->
    [sorry] | [nice] | [good] | [great] | [glad] | [happy] | [pleased] | [lovely] | [time].
reaction(for) --> [good] | [sorry] | [apologies] | [time] | [good, luck].
reaction(about) --> [sorry].
reaction(on) --> [congratulations] | [good, luck] | [well, done] | [best, of, luck].
reaction(with) --> [good, luck] | [best, of, luck].
evaluation -->
    [good] | [great] | [nice] | [bad] | [happy] | [lovely] | [excellent] | [no] | [safe] | [sweet] |
    [wrong].
subjectless(adj) --> [sounds] | [looks] | [seems].
subjectless(pp(like)) --> [sounds] | [looks] | [seems].
subjectless(that) -->
    [looks, like] | [sounds, like] | [seems, like] | [if, only] | [good, thing] | [glad].
subjectless(pp(to)) --> [looking, forward] | [welcome].
subjectless(to) --> ['can''t', wait] | [just, wanted] | [no, need].
offer --> [need] | [want] | [fancy] | [got].
query -->
    [why, is, that] | [is, that, so] | [ready] | [me] | [where, to] | [where, from] | [what, now] |
    [what, next] | [then, what] | [now, what] | [how, so] | [says, who] | [you, sure] |
    [you, okay] | [you, ok].
query --> [why, '''s', that].
suggestion --> [what, about] | [how, about].
quote --> ['"'] | ['“'] | ['”'].
long_dash --> ['–'] | ['—'].
shade --> [bright] | [dark] | [light] | [pale] | [deep].
colour -->
    [red] | [green] | [blue] | [yellow] | [orange] | [pink] | [purple] | [brown] | [grey] | [gray] |
    [white] | [black].
prefix -->
    [non] | [anti] | [pro] | [ex] | [pre] | [post] | [self] | [semi] | [multi] | [mid] | [co] |
    [eco] | [part] | [all].

% ---- Nouns that need no determiner after a preposition

institution -->
    [bed] | [church] | [court] | [hospital] | [jail] | [prison] | [town] | [campus] | [camp] |
    [nursery] | [normal].
post -->
    [president] | [chairman] | [chair] | [captain] | [mayor] | [director] | [head] | [manager] |
    [leader] | [king] | [queen] | [minister] | [secretary] | [governor] | [chief] | [editor] |
    [ceo] | [principal] | [champion].
% These do so only after certain prepositions.
bare_noun(in) -->
    [condition] | [line] | [place] | [case] | [question] | [return] | [reply] | [search] |
    [secret] | [tune] | [step] | [name] | [part] | [person] | [error] | [brief] | [reverse] |
    [bloom] | [residence] | [command] | [favour] | [favor] | [sync] | [future] | [fall] | [pencil] |
    [pen] | [bold] | [swing] | [bulk] | [size] | [price] | [number] | [office] | [hand] | [grade] |
    [essence] | [summary] | [captivity].
bare_noun(on) -->
    [board] | [foot] | [strike] | [stage] | [hold] | [call] | [leave] | [track] | [record] |
    [file] | [guard] | [offer] | [loan] | [screen] | [site] | [camera] | [deck] | [shore] |
    [course] | [edge] | [alert] | [patrol] | [tour] | [top] | [hand] | [tap] | [standby] |
    [impulse] | [film] | [show] | [occasion] | [speaker] | [repeat] | [horseback] | [tiptoe].
bare_noun(off) --> [track] | [course] | [guard] | [site] | [screen] | [stage] | [camera] | [topic].
bare_noun(out_of) -->
    [date] | [place] | [line] | [tune] | [hand] | [step] | [pocket] | [office] | [favour] |
    [favor] | [sync] | [habit].
bare_noun(under) --> [oath] | [siege] | [guard] | [way] | [warranty].
bare_noun(at) -->
    [sea] | [heart] | [hand] | [stake] | [issue] | [bay] | [random] | [night] | [large] |
    [gunpoint] | [scale] | [price] | [level] | [glance] | [grade].
bare_noun(above) --> [average].
bare_noun(below) --> [average].
bare_noun(from) --> [scratch] | [afar].
bare_noun(for) --> [hire] | [real] | [certain] | [short] | [price] | [once] | [later].
bare_noun(without) --> [fail] | [warning] | [question] | [exception].
bare_noun(by) --> [day] | [night] | [name] | [default] | [appointment] | [definition] | [post].
means -->
    [air] | [bicycle] | [bike] | [boat] | [bus] | [car] | [card] | [coach] | [credit, card] |
    [ferry] | [hand] | [phone] | [plane] | [rail] | [sea] | [ship] | [subway] | [taxi] | [text] |
    [train] | [tram] | [tube] | [foot] | [cheque] | [check] | [road] | [truck] | [van] | [scooter] |
    [motorbike] | [cab] | [helicopter] | [metro] | [telephone] | [letter] | [message] |
    [debit, card] | [coincidence] | [lorry] | [horse].

% ---- Names. Any other capitalised word is a name too.

name(_) --> [matching('[A-ZÀ-ÖØ-Þ](''[A-Z])?[^\\W_]+(-[A-Z][^\\W_]+)*|([A-Z][.]){2,}')].
n(pl, count, person) --> [matching('[A-Z][a-z]+ans')].
name(thing) --> [matching('[\\w.]+@\\w+([.]\\w+)+|(www[.]|https?://)[\\w./-]*\\w|i[A-Z][a-z]+')].
epithet -->
    [northern] | [southern] | [eastern] | [western] | [central] | [north] | [south] | [east] |
    [west] | [ancient] | [modern] | [old] | [young] | [little] | [poor] | [downtown] | [rural] |
    [mainland] | [early] | [late] | [mid].
title -->
    [mr] | [mrs] | [ms] | [dr] | [prof] | [st] | ['mr.'] | ['mrs.'] | ['ms.'] | ['dr.'] |
    ['prof.'] | ['st.'] | [miss] | [sir] | [lady] | [lord] | [doctor] | [professor] | [president] |
    [captain] | [king] | [queen] | [prince] | [princess] | [uncle] | [aunt] | [saint] | [senator] |
    [mount] | [lake].
name(person) -->
    [john] | [mary] | [kim] | [alice] | [bob] | [peter] | [susan] | [tom] | [anna] | [david] |
    [mum] | [mom] | [dad] | [grandma] | [grandpa] | [granny] | [mummy] | [mommy] | [daddy] | [god] |
    [santa] | [james] | [michael] | [robert] | [william] | [paul] | [george] | [sarah] | [emma] |
    [jane] | [lisa] | [laura] | [emily] | [maria] | [sam] | [ben] | [alex] | [mike] | [joe] |
    [tim] | [dan] | [kate] | [lucy].
% These are ordinary words as well, so at the start of a sentence only an entry makes them names.
name(person) -->
    ['Bill'] | ['Mark'] | ['Jack'] | ['Frank'] | ['Pat'] | ['Sue'] | ['Rose'] | ['Grace'] |
    ['Lily'] | ['Daisy'] | ['Holly'] | ['Ivy'] | ['Ruby'] | ['Amber'] | ['Max'] | ['Nick'] |
    ['Rob'] | ['Ray'] | ['Carol'] | ['Robin'] | ['Dawn'] | ['Victor'] | ['Jean'] | ['Chuck'] |
    ['Drew'] | ['Grant'] | ['Harry'].
name(thing) --> ['Apple'] | ['Turkey'] | ['March'] | ['May'].
name(thing) -->
    [diagram] | [prolog] | [english] | [chinese] | [japanese] | [london] | [paris] | [tokyo] |
    [french] | [german] | [spanish] | [italian] | [russian] | [arabic] | [portuguese] | [korean] |
    [greek] | [latin] | [dutch] | [hindi] | [mandarin] | [europe] | [asia] | [africa] | [america] |
    [australia] | [canada] | [china] | [japan] | [india] | [france] | [germany] | [spain] |
    [italy] | [england] | [britain] | [scotland] | [ireland] | [wales] | [russia] | [brazil] |
    [mexico] | [egypt] | [rome] | [berlin] | [madrid] | [christmas] | [easter] | [halloween] |
    [thanksgiving] | [monday] | [tuesday] | [wednesday] | [thursday] | [friday] | [saturday] |
    [sunday] | [january] | [february] | [april] | [june] | [july] | [august] | [september] |
    [october] | [november] | [december] | [new, york] | [new, zealand] | [new, delhi] |
    [new, orleans] | [new, jersey] | [new, year] | [los, angeles] | [san, francisco] |
    [hong, kong] | [south, africa] | [south, korea] | [north, korea] | [south, america] |
    [north, america] | [great, britain].

% ---- Nouns. An open argument allows both values: a dog is a `who` or a `which`.

n(sg, count, person) -->
    [accountant] | [acquaintance] | [activist] | [actor] | [actress] | [addict] | [admin] |
    [administrator] | [admirer] | [adolescent] | [adviser] | [advisor] | [agent] | [aide] | [ally] |
    [ambassador] | [analyst] | [ancestor] | [angel] | [announcer] | [applicant] | [apprentice] |
    [archaeologist] | [archer] | [architect] | [artisan] | [artist] | [assistant] | [associate] |
    [astronaut] | [astronomer] | [athlete] | [attacker] | [attendant] | [attendee] | [attorney] |
    [auditor] | [aunt] | [auntie] | [author] | [baby] | [babysitter] | [bachelor] | [baker] |
    [banker] | [barber] | [barista] | [bartender] | [beggar] | [beginner] | [believer] | [bidder] |
    [billionaire] | [biologist] | [bishop] | [blacksmith] | [blogger] | [bodyguard] | [bookkeeper] |
    [bookworm] | [borrower] | [boss] | [botanist] | [bouncer] | [boxer] | [boy] | [boyfriend] |
    [breeder] | [bricklayer] | [bride] | [bridesmaid] | [broadcaster] | [broker] | [brother] |
    ['brother-in-law'] | [buddy] | [builder] | [bully] | [burglar] | [businessman] |
    [businesswoman] | [butcher] | [buyer] | [bystander] | [cadet] | [caller] | [cameraman] |
    [campaigner] | [camper] | [candidate] | [captain] | [cardiologist] | [caregiver] | [carer] |
    [caretaker] | [carpenter] | [cartoonist] | [cashier] | [caterer] | [celebrity] | [chairman] |
    [challenger] | [champion] | [chancellor] | [chap] | [chauffeur] | [cheerleader] | [chef] |
    [chemist] | [child] | [choreographer] | [churchgoer] | [citizen] | [classmate] | [cleaner] |
    [clerk] | [client] | [climber] | [clown] | ['co-founder'] | ['co-worker'] | [coach] |
    [coastguard] | [collaborator] | [colleague] | [collector] | [colonel] | [colonist] |
    [columnist] | [comedian] | [commander] | [commentator] | [commissioner] | [commoner] |
    [commuter] | [companion] | [competitor] | [composer] | [conductor] | [conspirator] |
    [constable] | [consultant] | [consumer] | [contestant] | [contractor] | [contributor] |
    [convict] | [cook] | [coordinator] | [cop] | [coroner] | [correspondent] | [councillor] |
    [counsellor] | [counselor] | [counterpart] | [courier] | [cousin] | [coward] | [cowboy] |
    [coworker] | [craftsman] | [creator] | [creditor] | [critic] | [crook] | [curator] |
    [custodian] | [customer] | [cyclist] | [dad] | [daddy] | [dancer] | [daughter] | [dealer] |
    [dean] | [debtor] | [decorator] | [defendant] | [defender] | [delegate] | [democrat] |
    [dentist] | [dependant] | [deputy] | [descendant] | [designer] | [detainee] | [detective] |
    [developer] | [devil] | [dictator] | [dietitian] | [diplomat] | [director] | [disciple] |
    [dispatcher] | [distributor] | [diver] | [doctor] | [donor] | [dreamer] | [drinker] | [driver] |
    [drummer] | [dude] | [duke] | [dwarf] | [eater] | [economist] | [editor] | [educator] |
    [electrician] | [emperor] | [employee] | [employer] | [empress] | [enemy] | [engineer] |
    [enthusiast] | [entrepreneur] | [environmentalist] | [evacuee] | [examiner] | [explorer] |
    [exporter] | [extrovert] | [eyewitness] | [facilitator] | [fan] | [fanatic] | [farmer] |
    [father] | ['father-in-law'] | [fellow] | [fiance] | [fiancee] | [fiancé] | [fiancée] |
    [fighter] | [filmmaker] | [finalist] | [firefighter] | [fireman] | [fisherman] | [flatmate] |
    [florist] | [follower] | [fool] | [footballer] | [foreigner] | [forester] | [founder] |
    [freelancer] | [freshman] | [friend] | [fugitive] | [gambler] | [gamer] | [gangster] |
    [gardener] | [geek] | [genius] | [gentleman] | [geologist] | [ghost] | [girl] | [girlfriend] |
    [goalkeeper] | [god] | [goddess] | [godfather] | [godmother] | [golfer] | [governor] |
    [graduate] | [grandad] | [grandchild] | [granddad] | [granddaughter] | [grandfather] |
    [grandkid] | [grandma] | [grandmother] | [grandpa] | [grandparent] | [grandson] | [granny] |
    [grocer] | [groom] | [grownup] | [guard] | [guardian] | [guest] | [guide] | [guitarist] |
    [guy] | [gymnast] | [hacker] | [hairdresser] | [headmaster] | [headmistress] | [headteacher] |
    [heir] | [helper] | [herder] | [hero] | [heroine] | [hiker] | [historian] | [holder] |
    [holidaymaker] | [homebuyer] | [homeowner] | [hooligan] | [host] | [hostage] | [hostess] |
    [housekeeper] | [housemate] | [housewife] | [hubby] | [hunter] | [husband] | [hypocrite] |
    [idiot] | [illustrator] | [immigrant] | [importer] | ['in-law'] | [infant] | [influencer] |
    [informant] | [inhabitant] | [inmate] | [innovator] | [insider] | [inspector] | [instructor] |
    [insurer] | [intern] | [interpreter] | [interviewee] | [interviewer] | [introvert] |
    [intruder] | [invader] | [inventor] | [investigator] | [investor] | [janitor] | [jeweller] |
    [jobseeker] | [jockey] | [jogger] | [journalist] | [judge] | [juror] | [keeper] | [kid] |
    [kiddo] | [kidnapper] | [killer] | [king] | [knight] | [labourer] | [lad] | [lady] |
    [landlady] | [landlord] | [landowner] | [lawmaker] | [lawyer] | [leader] | [learner] |
    [lecturer] | [legislator] | [lender] | [liar] | [librarian] | [lieutenant] | [lifeguard] |
    [lifesaver] | [linguist] | [listener] | [lobbyist] | [locksmith] | [lodger] | [loner] |
    [looter] | [lord] | [loser] | [lover] | [lyricist] | [machinist] | [magician] | [magistrate] |
    [maid] | [mailman] | [maker] | [man] | [manager] | [manufacturer] | [marketer] | [martyr] |
    [master] | [mate] | [mathematician] | [mayor] | [mechanic] | [mediator] | [medic] | [member] |
    [mentor] | [merchant] | [messenger] | [midfielder] | [midwife] | [migrant] | [millionaire] |
    [miner] | [minister] | [missionary] | [moderator] | [mom] | [mommy] | [monarch] | [monk] |
    [monster] | [mother] | ['mother-in-law'] | [motorcyclist] | [motorist] | [mountaineer] |
    [mourner] | [mover] | [moviegoer] | [mum] | [mummy] | [murderer] | [musician] | [nanny] |
    [narrator] | [negotiator] | [neighbor] | [neighbour] | [nephew] | [nerd] | [newborn] |
    [newcomer] | [newlywed] | [newsreader] | [niece] | [nominee] | [novelist] | [novice] | [nun] |
    [nurse] | [nutritionist] | [observer] | [occupant] | [offender] | [officer] | [onlooker] |
    [operator] | [opponent] | [optician] | [optimist] | [organiser] | [organist] | [organizer] |
    [orphan] | [outlaw] | [outsider] | [owner] | [pacifist] | [paediatrician] | [painter] | [pal] |
    [paramedic] | [parent] | [parishioner] | [participant] | [partner] | [passenger] | [pastor] |
    [patriot] | [patron] | [payer] | [peasant] | [pedestrian] | [pediatrician] | [peer] |
    [pensioner] | [perfectionist] | [performer] | [person] | [pessimist] | [pharaoh] |
    [pharmacist] | [philanthropist] | [philosopher] | [photographer] | [physician] | [physicist] |
    [physiotherapist] | [pianist] | [pickpocket] | [pilot] | [pioneer] | [pirate] | [planner] |
    [player] | [playwright] | [plumber] | [poacher] | [poet] | [policeman] | [policewoman] |
    [politician] | [pope] | [porter] | [postman] | [practitioner] | [preacher] | [predecessor] |
    [preschooler] | [presenter] | [president] | [priest] | [prince] | [princess] | [prisoner] |
    [prodigy] | [producer] | [professor] | [programmer] | [promoter] | [prophet] | [proprietor] |
    [prosecutor] | [protagonist] | [protester] | [psychiatrist] | [psychologist] | [publisher] |
    [pupil] | [queen] | [rabbi] | [racer] | [ranger] | [rapper] | [reader] | [realtor] | [rebel] |
    [receptionist] | [recruit] | [recruiter] | [referee] | [refugee] | [regulator] | [renter] |
    [reporter] | [republican] | [rescuer] | [researcher] | [resident] | [respondent] | [retiree] |
    [reviewer] | [rider] | [rival] | [robber] | [rookie] | [roommate] | [ruler] | [runner] |
    [sailor] | [saint] | [salesman] | [saleswoman] | [saver] | [scholar] | [schoolboy] |
    [schoolgirl] | [schoolmate] | [schoolteacher] | [scientist] | [scorer] | [scout] |
    [screenwriter] | [sculptor] | [seamstress] | [secretary] | [seller] | [senator] | [sender] |
    [sergeant] | [servant] | [settler] | [shareholder] | [shepherd] | [sheriff] | [shopkeeper] |
    [shoplifter] | [shopper] | [sibling] | [sidekick] | [singer] | [sister] | ['sister-in-law'] |
    [skater] | [skier] | [skipper] | [slave] | [smoker] | [smuggler] | [soldier] | [solicitor] |
    [son] | [songwriter] | [sophomore] | [speaker] | [specialist] | [spectator] | [spender] |
    [spokesman] | [spokesperson] | [spokeswoman] | [sponsor] | [spouse] | [sprinter] | [spy] |
    [staffer] | [stakeholder] | [stepbrother] | [stepdaughter] | [stepfather] | [stepmother] |
    [stepsister] | [stepson] | [steward] | [stewardess] | [stockbroker] | [storyteller] |
    [stranger] | [strategist] | [striker] | [student] | [stylist] | [subordinate] | [subscriber] |
    [successor] | [superhero] | [superintendent] | [superstar] | [supervisor] | [supplier] |
    [supporter] | [surfer] | [surgeon] | [surveyor] | [survivor] | [suspect] | [sweetheart] |
    [swimmer] | [tailor] | [taxpayer] | [teacher] | [teammate] | [technician] | [teen] |
    [teenager] | [teller] | [tenant] | [terrorist] | [tester] | [therapist] | [thief] | [thinker] |
    [thug] | [toddler] | [tourist] | [trader] | [trainee] | [trainer] | [translator] | [traveler] |
    [traveller] | [treasurer] | [trespasser] | [trooper] | [trustee] | [tutor] | [twin] | [tycoon] |
    [typist] | [tyrant] | [umpire] | [uncle] | [underdog] | [undergraduate] | [user] | [usher] |
    [vampire] | [vandal] | [vendor] | [vet] | [veteran] | [vicar] | [victim] | [viewer] | [viking] |
    [villager] | [villain] | [violinist] | [visitor] | [vocalist] | [volunteer] | [voter] |
    [waiter] | [waitress] | [walker] | [warden] | [warrior] | [weirdo] | [welder] | [wholesaler] |
    [widow] | [widower] | [wife] | [winner] | [witch] | [witness] | [wizard] | [woman] |
    [workaholic] | [worker] | [wrestler] | [writer] | [youngster] | [zombie] | [zookeeper] |
    [zoologist].
n(sg, count, person) --> [taxi, +driver].
n(sg, count, _) -->
    [agency] | [alligator] | [amphibian] | [animal] | [ant] | [antelope] | [ape] | [army] |
    [association] | [audience] | [badger] | [band] | [bat] | [bear] | [beast] | [beaver] | [bee] |
    [beetle] | [being] | [bird] | [boar] | [board] | [buffalo] | [bug] | [bull] | [bunny] |
    [butterfly] | [calf] | [camel] | [carnivore] | [cat] | [caterpillar] | [cheetah] | [chick] |
    [chimpanzee] | [choir] | [club] | [cockroach] | [committee] | [community] | [corporation] |
    [council] | [couple] | [cow] | [coyote] | [crab] | [creature] | [crew] | [cricket] |
    [crocodile] | [crow] | [crowd] | [cub] | [deer] | [delegation] | [department] | [dinosaur] |
    [dog] | [dolphin] | [donkey] | [dove] | [dragon] | [dragonfly] | [eagle] | [eel] | [elephant] |
    [elk] | [family] | [ferret] | [flamingo] | [flea] | [fly] | [fox] | [frog] | [gang] |
    [generation] | [giraffe] | [goat] | [goldfish] | [goose] | [gorilla] | [grasshopper] | [group] |
    [gull] | [hamster] | [hare] | [hawk] | [hedgehog] | [hen] | [herbivore] | [heron] | [hippo] |
    [horse] | [hound] | [household] | [hummingbird] | [hyena] | [insect] | [jellyfish] | [jury] |
    [kangaroo] | [kitten] | [koala] | [ladybird] | [ladybug] | [leopard] | [lion] | [lizard] |
    [llama] | [lobster] | [lynx] | [magpie] | [majority] | [mammal] | [microbe] | [ministry] |
    [minority] | [mob] | [mole] | [monkey] | [mosquito] | [moth] | [mouse] | [mule] | [mussel] |
    [navy] | [newt] | [octopus] | [orchestra] | [ostrich] | [otter] | [owl] | [ox] | [panda] |
    [panel] | [parasite] | [parrot] | [party] | [peacock] | [pelican] | [penguin] | [pet] |
    [pheasant] | [pig] | [pigeon] | [piglet] | [pony] | [poodle] | [population] | [porcupine] |
    [predator] | [puffin] | [pup] | [puppy] | [rabbit] | [raccoon] | [ram] | [rat] | [raven] |
    [reptile] | [rhino] | [rhinoceros] | [robin] | [robot] | [rodent] | [rooster] | [scorpion] |
    [seagull] | [seal] | [shark] | [sheep] | [skunk] | [sloth] | [slug] | [snail] | [snake] |
    [sparrow] | [spider] | [squad] | [squid] | [squirrel] | [stallion] | [stork] | [swan] |
    [tadpole] | [team] | [termite] | [terrier] | [tiger] | [toad] | [tortoise] | [tribe] | [troop] |
    [turtle] | [unicorn] | [union] | [vertebrate] | [vulture] | [walrus] | [wasp] | [weasel] |
    [whale] | [wolf] | [woodpecker] | [worm] | [zebra].
n(sg, _, _) -->
    [charity] | [chicken] | [company] | [duck] | [fish] | [government] | [lamb] | [organisation] |
    [organization] | [turkey].
n(sg, count, thing) -->
    [abbey] | [abbreviation] | [accent] | [accessory] | [accident] | [accomplishment] |
    [accordion] | [account] | [accusation] | [ache] | [acorn] | [acre] | [acronym] | [act] | [ad] |
    [adaptation] | [adapter] | [adaptor] | ['add-on'] | [address] | [adjective] | [advance] |
    [adverb] | [advert] | [advertisement] | [aeroplane] | [affair] | [aftermath] | [afternoon] |
    [aftershock] | [agenda] | [aim] | [airbag] | [airfare] | [airfield] | [airline] | [airplane] |
    [airport] | [airstrike] | [aisle] | [alarm] | [album] | [alcove] | [algorithm] | [alibi] |
    [allegation] | [allergy] | [alley] | [alliance] | [allotment] | [alloy] | [almond] |
    [alphabet] | [altar] | [alteration] | [altitude] | [ambulance] | [amendment] | [amenity] |
    [amount] | [amplifier] | [analogy] | [anchor] | [anecdote] | [angle] | [ankle] | [annex] |
    [anniversary] | [annotation] | [announcement] | [anomaly] | [answer] | [antenna] | [anthem] |
    [anthology] | [antibiotic] | [antidote] | [apartment] | [apology] | [app] | [apparatus] |
    [appendix] | [appetizer] | [apple] | [appliance] | [application] | [applicator] |
    [appointment] | [approach] | [apricot] | [apron] | [aquarium] | [aqueduct] | [arcade] | [arch] |
    [archive] | [archway] | [area] | [arena] | [arm] | [armchair] | [armpit] | [arrangement] |
    [array] | [arrow] | [arsenal] | [artefact] | [artery] | [article] | [artifact] | [artwork] |
    [ascent] | [ash] | [ashtray] | [aspect] | [aspiration] | [aspirin] | [asset] | [assignment] |
    [assortment] | [assumption] | [asterisk] | [asteroid] | [atlas] | [atm] | [atom] |
    [attachment] | [attempt] | [attic] | [attitude] | [attribute] | [auction] | [audiobook] |
    [audit] | [auditorium] | [aura] | [autograph] | [automobile] | [avalanche] | [avatar] |
    [avenue] | [aviary] | [avocado] | [award] | [awning] | [axe] | [axis] | [axle] | [back] |
    [backbone] | [backdrop] | [background] | [backlash] | [backlog] | [backpack] | [backseat] |
    [backup] | [backyard] | [bacterium] | [badge] | [bag] | [bagel] | [bagpipe] | [baguette] |
    [bailout] | [bakery] | [balcony] | [ball] | [ballad] | [balloon] | [ballot] | [ballroom] |
    [ban] | [banana] | [bandage] | [bandana] | [bang] | [banister] | [banjo] | [bank] | [banknote] |
    [banner] | [banquet] | [bar] | [barbecue] | [barcode] | [bargain] | [barge] | [barn] |
    [barometer] | [barrel] | [barricade] | [barrier] | [base] | [basement] | [basin] | [basis] |
    [basket] | [batch] | [bath] | [bathrobe] | [bathroom] | [bathtub] | [baton] | [battalion] |
    [battery] | [battlefield] | [bay] | [bazaar] | [beach] | [beacon] | [bead] | [beak] | [beam] |
    [bean] | [beard] | [beat] | [bed] | [bedroom] | [bedsheet] | [bedside] | [bedspread] |
    [beehive] | [beet] | [beetroot] | [beginning] | [bell] | [belly] | [belt] | [bench] |
    [benchmark] | [bend] | [berry] | [bestseller] | [bet] | [beverage] | [bib] | [bible] |
    [bicycle] | [bid] | [bike] | [bikini] | [bill] | [billboard] | [bin] | [binder] | [biography] |
    [biopsy] | [birch] | [birthday] | [birthplace] | [biscuit] | [bistro] | [bite] | [blackberry] |
    [blackboard] | [blackout] | [bladder] | [blade] | [blanket] | [blast] | [blaze] | [blazer] |
    [blemish] | [blend] | [blender] | [blessing] | [blister] | [blizzard] | [block] | [blockade] |
    [blockbuster] | [blog] | [blossom] | [blouse] | [blow] | [blueberry] | [blueprint] | [blunder] |
    [blur] | [boardroom] | [boardwalk] | [boat] | [body] | [bodysuit] | [bog] | [boiler] | [bolt] |
    [bomb] | [bond] | [bonfire] | [bonnet] | [bonus] | [book] | [bookcase] | [bookend] | [booking] |
    [booklet] | [bookmark] | [bookshelf] | [bookshop] | [bookstore] | [boom] | [boost] | [booster] |
    [boot] | [booth] | [border] | [bottle] | [bottleneck] | [bottom] | [boulder] | [boulevard] |
    [bounce] | [boundary] | [bouquet] | [boutique] | [bow] | [bowel] | [bowl] | [box] | [boycott] |
    [bra] | [brace] | [bracelet] | [bracket] | [brain] | [brainstorm] | [brake] | [branch] |
    [brand] | [breadcrumb] | [break] | ['break-in'] | [breakdown] | [breakthrough] | [breakup] |
    [breast] | [breed] | [breeze] | [brewery] | [bribe] | [bridge] | [briefcase] | [briefing] |
    [brigade] | [brim] | [brink] | [broadcast] | [brochure] | [brooch] | [brook] | [broom] |
    [broth] | [brow] | [brownie] | [browser] | [bruise] | [brush] | [bubble] | [bucket] | [buckle] |
    [bud] | [buffet] | [bugfix] | [buggy] | [build] | [building] | [buildup] | [bulb] |
    [bulldozer] | [bullet] | [bulletin] | [bummer] | [bump] | [bumper] | [bun] | [bunch] |
    [bundle] | [bungalow] | [bunk] | [bunker] | [buoy] | [burden] | [bureau] | [burger] | [burial] |
    [burrito] | [burrow] | [burst] | [bus] | [bush] | [button] | [bypass] | [byte] | [cab] |
    [cabaret] | [cabin] | [cabinet] | [cable] | [cache] | [cactus] | [cafe] | [cafeteria] | [café] |
    [cage] | [calculator] | [calendar] | [call] | [calorie] | [camera] | [camp] | [campaign] |
    [campfire] | [campground] | [campsite] | [campus] | [can] | [canal] | [candle] | [candlestick] |
    [cane] | [canister] | [cannon] | [canoe] | [canopy] | [canteen] | [canvas] | [canyon] | [cap] |
    [capability] | [cape] | [capsule] | [caption] | [car] | [caravan] | [carbohydrate] | [card] |
    [cardigan] | [career] | [cargo] | [carnival] | [carousel] | [carpet] | [carpool] | [carriage] |
    [carrier] | [carrot] | [cart] | [carton] | [cartoon] | [cartridge] | [case] | [casino] |
    [casket] | [casserole] | [cassette] | [cast] | [castle] | [casualty] | [catalog] | [catalogue] |
    [catalyst] | [catastrophe] | ['catch-up'] | [category] | [cathedral] | [cauliflower] | [cause] |
    [cave] | [cavern] | [cavity] | [cd] | [ceasefire] | [cedar] | [ceiling] | [cell] | [cellar] |
    [cello] | [cellphone] | [cemetery] | [census] | [cent] | [center] | [centerpiece] |
    [centimeter] | [centimetre] | [centre] | [century] | [ceo] | [ceremony] | [certificate] |
    [chain] | [chair] | [chalet] | [chamber] | [championship] | [chance] | [chandelier] |
    [channel] | [chant] | [chapel] | [chapter] | [charger] | [chariot] | [chart] | [charter] |
    [chat] | [chatbot] | [cheat] | [check] | ['check-in'] | ['check-up'] | [checkbox] |
    [checklist] | [checkout] | [checkpoint] | [checkup] | [cheek] | [cheer] | [cheeseburger] |
    [cheesecake] | [cheque] | [cherry] | [chest] | [chestnut] | [chickpea] | [chili] | [chilli] |
    [chimney] | [chin] | [chip] | [chisel] | [chloroplast] | [chop] | [chopstick] | [chord] |
    [chore] | [chorus] | [chromosome] | [chronicle] | [chuckle] | [chunk] | [church] | [cigar] |
    [cigarette] | [circle] | [circuit] | [circumference] | [circumstance] | [circus] | [citation] |
    [city] | [claim] | [clam] | [clamp] | [clap] | [clarinet] | [clash] | [clasp] | [classroom] |
    [clause] | [claw] | ['clean-up'] | [cleanup] | [clearing] | [cleaver] | [cliche] | [click] |
    [cliff] | [climax] | [clinic] | [clip] | [clipboard] | [cloak] | [clock] | [clone] | [closet] |
    [clot] | [clove] | [clue] | [cluster] | [clutch] | [coalition] | [coast] | [coaster] |
    [coastline] | [coat] | [cobweb] | [cockpit] | [cocktail] | [cocoon] | [code] | [coffin] |
    [coil] | [coin] | [coincidence] | [colander] | [collage] | [collapse] | [collar] | [collision] |
    [colony] | [column] | [comb] | [combo] | [comeback] | [comet] | [comforter] | [comma] |
    [command] | [commandment] | [commentary] | [commodity] | [commune] | [commute] | [compartment] |
    [compass] | [compilation] | [complaint] | [compliment] | [component] | [compound] | [computer] |
    [con] | [concept] | [concert] | [concession] | [conclusion] | [concussion] | [condition] |
    [condo] | [cone] | [conference] | [confession] | [configuration] | [confrontation] |
    [congregation] | [congress] | [conjunction] | [connector] | [conquest] | [conscience] |
    [consensus] | [consequence] | [console] | [consonant] | [conspiracy] | [constellation] |
    [constituency] | [constituent] | [constitution] | [constraint] | [container] | [contest] |
    [continent] | [continuation] | [contradiction] | [contraption] | [contribution] | [controller] |
    [convent] | [convention] | [converter] | [convoy] | [cookbook] | [cooker] | [cookie] |
    [cooler] | [copy] | [copyright] | [coral] | [cord] | [core] | [cork] | [corkscrew] | [corner] |
    [cornfield] | [coronation] | [corpse] | [correlation] | [corridor] | [corsage] | [cosmetic] |
    [costume] | [cot] | [cottage] | [couch] | [cough] | [count] | [countdown] | [counter] |
    [countertop] | [country] | [countryside] | [county] | [coupon] | [courgette] | [course] |
    [court] | [courthouse] | [courtroom] | [courtyard] | [cove] | [crack] | [crackdown] |
    [cracker] | [cradle] | [craft] | [cramp] | [cranberry] | [crane] | [crash] | [crate] |
    [crater] | [craving] | [crawl] | [crayon] | [craze] | [creak] | [creek] | [crescent] | [crest] |
    [crevice] | [crib] | [crisis] | [criterion] | [critique] | [croissant] | [crop] | [cross] |
    [crossing] | [crosswalk] | [crossword] | [crown] | [cruise] | [crumb] | [crusade] | [crust] |
    [crutch] | [crystal] | [cube] | [cubicle] | [cuddle] | [cuff] | [cuisine] | [cult] | [cup] |
    [cupboard] | [cupcake] | [cupholder] | [curb] | [cure] | [curfew] | [curl] | [curriculum] |
    [curse] | [cursor] | [curtain] | [curve] | [cushion] | [custom] | [cut] | [cutback] |
    [cutting] | [cv] | [cycle] | [cyclone] | [cylinder] | [dab] | [daffodil] | [dagger] | [daisy] |
    [dam] | [dance] | [dandelion] | [dart] | [dash] | [dashboard] | [database] | [dataset] |
    [date] | [day] | [daycare] | [deadline] | [deadlock] | [deal] | [dealership] | [debut] |
    [decade] | [decimal] | [decision] | [deck] | [declaration] | [decoy] | [decrease] | [decree] |
    [deduction] | [deed] | [default] | [defect] | [deficit] | [definition] | [degree] | [deli] |
    [delicacy] | [delta] | [demo] | [den] | [denial] | [denominator] | [dent] | [dependency] |
    [deposit] | [depot] | [derby] | [descent] | [description] | [desert] | [desk] | [desktop] |
    [destination] | [destiny] | [detector] | [detour] | [deviation] | [device] | [diagram] |
    [dial] | [dialect] | [diameter] | [diamond] | [diaper] | [diary] | [dictionary] | [difference] |
    [dig] | [digit] | [dilemma] | [dimension] | [diner] | [dinghy] | [dip] | [diploma] |
    [directive] | [directory] | [disadvantage] | [disc] | [disclaimer] | [disclosure] |
    [discrepancy] | [disguise] | [dish] | [dishwasher] | [disk] | [disorder] | [dispenser] |
    [disruption] | [dissertation] | [distinction] | [distraction] | [district] | [disturbance] |
    [ditch] | [divide] | [dividend] | [doc] | [dock] | [docket] | [doctrine] | [document] |
    [documentary] | [dodge] | [doll] | [dollar] | [domain] | [dome] | [domino] | [donation] |
    [donut] | [door] | [doorbell] | [doorframe] | [doorknob] | [doormat] | [doorstep] | [doorway] |
    [dorm] | [dormitory] | [dosage] | [dose] | [dot] | [doughnut] | [downfall] | [downgrade] |
    [download] | [downpour] | [downside] | [downturn] | [draft] | [drain] | [drainpipe] | [drape] |
    [drawback] | [drawer] | [drawstring] | [dream] | [dress] | [dresser] | [dressing] | [drift] |
    [drill] | [drip] | [drive] | ['drive-through'] | [driveway] | [drone] | [drop] | ['drop-off'] |
    [droplet] | [dropout] | [drug] | [drugstore] | [drum] | [dryer] | [duel] | [duet] | [dump] |
    [dumpling] | [dune] | [dungeon] | [duplicate] | [duration] | [dustbin] | [dustpan] | [duvet] |
    [dvd] | [dwelling] | [dye] | [dynasty] | ['e-book'] | [ear] | [earbud] | [earplug] | [earring] |
    [earthquake] | [easel] | [ebook] | [echo] | [eclipse] | [economy] | [ecosystem] | [edge] |
    [edition] | [editorial] | [egg] | [eggplant] | [eighth] | [elbow] | [election] | [elective] |
    [electron] | [elegy] | [element] | [elevator] | [ellipse] | [embassy] | [emblem] | [embryo] |
    [emergency] | [emission] | [emoji] | [empire] | [enclosure] | [encounter] | [encyclopedia] |
    [end] | [endeavour] | [ending] | [endorsement] | [engagement] | [engine] | [enhancement] |
    [enquiry] | [ensemble] | [enterprise] | [entity] | [entrance] | [entree] | [envelope] |
    [environment] | [enzyme] | [epic] | [epidemic] | [episode] | [equation] | [equator] | [era] |
    [eraser] | [errand] | [error] | [eruption] | [escalator] | [escort] | [essay] |
    [establishment] | [estate] | [estimate] | [estuary] | [ethic] | [euro] | [evacuation] | [eve] |
    [evening] | [event] | [ex] | [exam] | [example] | [exception] | [excerpt] | [excursion] |
    [excuse] | [execution] | [exemption] | [exhibit] | [exhibition] | [exit] | [expedition] |
    [expenditure] | [experiment] | [explosion] | [expo] | [export] | [expression] | [expressway] |
    [extension] | [extent] | [extract] | [eye] | [eyeball] | [eyebrow] | [eyelash] | [eyelid] |
    [fable] | [facade] | [face] | [facility] | [factor] | [factory] | [faculty] | [fad] | [fade] |
    [fairground] | [fairy] | [fairytale] | [fallacy] | [famine] | [fanfare] | [fare] | [farewell] |
    [farm] | [farmhouse] | [fastener] | [fatality] | [faucet] | [favor] | [favour] | [fax] |
    [feast] | [feat] | [feather] | [feature] | [federation] | [fee] | [feed] | [fence] | [fern] |
    [ferry] | [fertilizer] | [festival] | [fiasco] | [fiddle] | [field] | [fig] | [fight] |
    [figure] | [filament] | [file] | [fillet] | [film] | [filter] | [fin] | [finale] | [finding] |
    [finger] | [fingernail] | [fingerprint] | [fingertip] | [firearm] | [fireplace] | [firewall] |
    [firework] | [fist] | [fixture] | [flag] | [flair] | [flame] | [flap] | [flare] | [flash] |
    [flashback] | [flashlight] | [flask] | [flaw] | [fleet] | [flick] | [flip] | ['flip-flop'] |
    [float] | [flock] | [flood] | [floor] | [floorboard] | [flow] | [flower] | [flowerbed] |
    [flowerpot] | [flurry] | [flush] | [flute] | [flyer] | [foe] | [fold] | [folder] |
    ['follow-up'] | [font] | [foot] | [foothill] | [footnote] | [footpath] | [footprint] |
    [footstep] | [footstool] | [forearm] | [forecast] | [forefront] | [forehead] | [forest] |
    [forgery] | [fork] | [format] | [formula] | [fort] | [fortnight] | [fortress] | [forum] |
    [fossil] | [foundation] | [fountain] | [fourth] | [foyer] | [fraction] | [fracture] |
    [fragment] | [frame] | [framework] | [franchise] | [freckle] | [freeway] | [freezer] |
    [frenzy] | [fridge] | [fringe] | [frisbee] | [front] | [frontier] | [fry] | [fund] |
    [fundraiser] | [funeral] | [funnel] | [furnace] | [fuse] | [fuss] | [gable] | [gadget] |
    [gala] | [galaxy] | [gale] | [gallery] | [gallon] | [gamble] | [game] | [gangway] | [gap] |
    [garage] | [garden] | [garment] | [gate] | [gateway] | [gathering] | [gauge] | [gaze] |
    [gazebo] | [gearbox] | [gem] | [gene] | [generator] | [genre] | [germ] | [gesture] |
    ['get-together'] | [getaway] | [gift] | [gig] | [gigabyte] | [giggle] | [gill] | [gimmick] |
    [giveaway] | [glacier] | [glance] | [gland] | [glare] | [glide] | [glimpse] | [glitch] |
    [globe] | [glossary] | [glove] | ['go-ahead'] | [goal] | [goalpost] | [gondola] | [goodbye] |
    [gorge] | [gown] | [gp] | [grade] | [gradient] | [gram] | [granola] | [grant] | [grape] |
    [grapefruit] | [graph] | [graphic] | [graveyard] | [greenhouse] | [greeting] | [grenade] |
    [grid] | [grievance] | [grill] | [grin] | [grip] | [grocery] | [groove] | [grove] | [growl] |
    [grudge] | [grunt] | [guarantee] | [guesthouse] | [guidebook] | [guideline] | [gulf] | [gulp] |
    [gun] | [gust] | [gut] | [gutter] | [gym] | [gymnasium] | [habit] | [habitat] | [hack] |
    [hailstorm] | [hairbrush] | [haircut] | [hairdryer] | [hairstyle] | [hall] | [hallway] |
    [halo] | [halt] | [hamburger] | [hamlet] | [hammer] | [hammock] | [hamper] | [hand] |
    [handbag] | [handbook] | [handful] | [handkerchief] | [handle] | [handlebar] | [handout] |
    [handover] | [handrail] | [handset] | [handshake] | [hangar] | [hanger] | [hangout] |
    [hangover] | [harbor] | [harbour] | [hardback] | [harp] | [harvest] | [hashtag] | [hassle] |
    [hat] | [hatch] | [hatchet] | [haven] | [haystack] | [hazard] | [hazelnut] | [head] |
    [headache] | [headband] | [headboard] | [headcount] | [heading] | [headlamp] | [headlight] |
    [headline] | ['heads-up'] | [headset] | [heap] | [hearing] | [heart] | [heartbeat] | [hearth] |
    [heater] | [heatwave] | [hedge] | [heel] | [heirloom] | [helicopter] | [hello] | [helmet] |
    [helpline] | [hemisphere] | [herb] | [herd] | [hexagon] | [hiccup] | [hideout] | [highchair] |
    [highlight] | [highway] | [hike] | [hill] | [hillside] | [hilltop] | [hindrance] | [hinge] |
    [hint] | [hip] | [hiss] | [hit] | [hive] | [hoax] | [hobby] | [holdup] | [hole] | [hologram] |
    [home] | [homeland] | [homepage] | [hometown] | [honeymoon] | [hood] | [hoodie] | [hoof] |
    [hook] | [hoop] | [hoot] | [hop] | [horizon] | [hormone] | [horn] | [hose] | [hospital] |
    [hostel] | [hotel] | [hotline] | [hotspot] | [hour] | [house] | [houseplant] | ['how-to'] |
    [howl] | [hub] | [hug] | [hull] | [hum] | [hurdle] | [hurricane] | [hut] | [hybrid] | [hymn] |
    [hyphen] | [hypothesis] | [iceberg] | [icicle] | [icon] | [id] | [idea] | [ideology] | [idiom] |
    [idol] | [igloo] | [illusion] | [image] | [imbalance] | [imitation] | [implant] |
    [implication] | [import] | [impression] | [imprint] | [impulse] | [inbox] | [incentive] |
    [inch] | [incident] | [incision] | [incline] | [increase] | [index] | [indication] |
    [indicator] | [infographic] | [ingredient] | [inhaler] | [inheritance] | [initiative] |
    [injection] | [inlet] | [inn] | [inning] | [inquiry] | [inscription] | [insert] | [inside] |
    [installment] | [instalment] | [instance] | [institute] | [institution] | [instrument] |
    [insulator] | [insult] | [integer] | [intercom] | [interface] | [interior] | [interlude] |
    [intermission] | [internship] | [interruption] | [intersection] | [interval] | [interview] |
    [intestine] | [intro] | [introduction] | [intrusion] | [invasion] | [inventory] | [invitation] |
    [invite] | [invoice] | [iris] | [island] | [isle] | [issue] | [itch] | [item] | [itinerary] |
    [ivy] | [jab] | [jacket] | [jackpot] | [jacuzzi] | [jail] | [jar] | [javelin] | [jaw] | [jeep] |
    [jerk] | [jersey] | [jet] | [jetty] | [jewel] | [jigsaw] | [jingle] | [job] | [joke] | [jolt] |
    [journal] | [journey] | [joystick] | [jug] | [jukebox] | [jumper] | [junction] | [jungle] |
    [kayak] | [kebab] | [kennel] | [kernel] | [kettle] | [key] | [keyboard] | [keyhole] |
    [keynote] | [keypad] | [keyring] | [keyword] | [kickoff] | [kidney] | [kilo] | [kilogram] |
    [kilometer] | [kilometre] | [kilowatt] | [kind] | [kingdom] | [kiosk] | [kiss] | [kit] |
    [kitchen] | [kite] | [kiwi] | [knack] | [knapsack] | [knee] | [knife] | [knob] | [knot] |
    [knuckle] | [lab] | [label] | [laboratory] | [lace] | [lack] | [ladder] | [ladle] | [lag] |
    [lagoon] | [lake] | [lamp] | [lamppost] | [lampshade] | [landfill] | [landing] | [landline] |
    [landmark] | [landscape] | [landslide] | [lane] | [lantern] | [lanyard] | [lap] | [lapse] |
    [laptop] | [laser] | [latch] | [latitude] | [launch] | [launderette] | [laundromat] |
    [lavatory] | [lawn] | [lawnmower] | [lawsuit] | [layby] | [layer] | [layoff] | [layout] |
    [layover] | [leaf] | [leaflet] | [league] | [leak] | [lease] | [leash] | [lecture] | [ledge] |
    [ledger] | [leek] | [leg] | [legacy] | [legend] | [legislature] | [lens] | [lentil] |
    [leotard] | [lesion] | [lesson] | [letter] | [letterbox] | [level] | [lever] | [library] |
    [licence] | [license] | [lick] | [lid] | [lie] | [lifeboat] | [lifeline] | [lifespan] |
    [lifestyle] | [lifetime] | [lift] | [ligament] | [lightbulb] | [lighter] | [lighthouse] |
    [lily] | [limb] | [limit] | [limitation] | [limousine] | [limp] | [line] | [liner] | [lineup] |
    [lining] | [link] | [lip] | [list] | [listing] | [liter] | [litre] | [liver] | [livestream] |
    [living] | [load] | [loaf] | [loan] | [lobby] | [location] | [lock] | [lockdown] | [locker] |
    [locket] | [locomotive] | [lodge] | [loft] | [log] | [login] | [logo] | [logout] | [lollipop] |
    [longitude] | [loo] | [lookalike] | [lookout] | [loop] | [loophole] | [lorry] | [lottery] |
    [lounge] | [lullaby] | [lump] | [lunchbox] | [lung] | [lyric] | [machine] | [magazine] |
    [magnet] | [mailbox] | [mainland] | [makeover] | [malfunction] | [mall] | [mandate] |
    [maneuver] | [mango] | [manifesto] | [manner] | [manoeuvre] | [manor] | [mansion] |
    [mantelpiece] | [mantle] | [manuscript] | [map] | [maple] | [marathon] | [march] | [margin] |
    [marina] | [mark] | [marker] | [market] | [marketplace] | [marquee] | [marsh] | [marshmallow] |
    [mascot] | [mask] | [massage] | [mast] | [masterpiece] | [mat] | [match] | [matchbox] |
    [matinee] | [mattress] | [maze] | [mba] | [meadow] | [meal] | [measure] | [meatball] |
    [mechanism] | [medal] | [medallion] | [meeting] | [meetup] | [megabyte] | [melody] |
    [meltdown] | [membrane] | [memento] | [memo] | [memoir] | [memorial] | [menu] | [merge] |
    [merger] | [merit] | [mess] | [message] | [metaphor] | [meteor] | [meteorite] | [meter] |
    [method] | [methodology] | [metre] | [metro] | [mic] | [microchip] | [microphone] |
    [microscope] | [microwave] | [middle] | [midpoint] | [midterm] | [migraine] | [mile] |
    [milestone] | [milkshake] | [mill] | [millimeter] | [millimetre] | [min] | [mindset] | [mine] |
    [mineral] | [mini] | [minibus] | [minivan] | [minute] | [miracle] | [mirror] | [misconception] |
    [mishap] | [missile] | [mission] | [mistake] | [mistress] | [misunderstanding] | [mitten] |
    [mix] | ['mix-up'] | [mixer] | [mixture] | [moan] | [moat] | [mockup] | [mode] | [model] |
    [modem] | [modifier] | [module] | [mold] | [molecule] | [moment] | [monarchy] | [monastery] |
    [monitor] | [monologue] | [monopoly] | [monsoon] | [month] | [monument] | [mood] | [moon] |
    [mop] | [morning] | [morsel] | [mortgage] | [mosaic] | [mosque] | [motel] | [motive] | [motor] |
    [motorbike] | [motorcycle] | [motorway] | [motto] | [mould] | [mound] | [mountain] |
    [mousetrap] | [moustache] | [mouth] | [mouthful] | [mouthpiece] | [movie] | [mower] | [muffin] |
    [muffler] | [mug] | [mumble] | [mural] | [murmur] | [muscle] | [museum] | [mushroom] |
    ['must-have'] | [mustache] | [mutation] | [myth] | [nail] | [name] | [nameplate] | [nap] |
    [napkin] | [nappy] | [narrative] | [nation] | [nationality] | [neck] | [necklace] |
    [nectarine] | [needle] | [neighborhood] | [neighbourhood] | [nerve] | [nest] | [network] |
    [neuron] | [neutron] | [newsagent] | [newsletter] | [newspaper] | [newsroom] | [nibble] |
    [niche] | [nickname] | [night] | [nightclub] | [nightgown] | [nightmare] | [nightstand] | [no] |
    ['no-brainer'] | [node] | [nomination] | [noodle] | [nook] | [norm] | [nose] | [nostril] |
    [note] | [notebook] | [notepad] | [noticeboard] | [notion] | [noun] | [nozzle] | [nuance] |
    [nucleus] | [nudge] | [nugget] | [number] | [numerator] | [nursery] | [nut] | [nutrient] |
    [oak] | [oar] | [oasis] | [oath] | [obelisk] | [obituary] | [object] | [objection] |
    [obligation] | [observatory] | [obsession] | [obstacle] | [occasion] | [occurrence] | [ocean] |
    [octagon] | [octave] | [odor] | [odour] | [offer] | [office] | [offshoot] | [ointment] |
    [olive] | [omelet] | [omelette] | [omen] | [omission] | [omnivore] | ['one-off'] | [onset] |
    [opening] | [optic] | [option] | [orchard] | [orchid] | [ordeal] | [organ] | [organism] |
    [origin] | [ornament] | [orphanage] | [ounce] | [outage] | [outbreak] | [outburst] | [outcome] |
    [outcry] | [outfit] | [outing] | [outlet] | [outline] | [outlook] | [outpost] | [outside] |
    [oven] | [overcoat] | [overdose] | [overdraft] | [overhaul] | [overpass] | [oversight] |
    [overview] | [oyster] | [pacifier] | [pack] | [package] | [packet] | [pact] | [pad] | [paddle] |
    [paddock] | [padlock] | [page] | [pageant] | [pail] | [painkiller] | [paintbrush] | [pair] |
    [palace] | [palette] | [palm] | [pamphlet] | [pan] | [pancake] | [pancreas] | [pandemic] |
    [pane] | [panorama] | [pantry] | [papaya] | [paperback] | [paperclip] | [parable] |
    [parachute] | [parade] | [paradigm] | [paradox] | [paragraph] | [parameter] | [parasol] |
    [parcel] | [pardon] | [parish] | [park] | [parlour] | [parody] | [parser] | [part] |
    [particle] | [partnership] | [pass] | [passage] | [passageway] | [passport] | [password] |
    [pastime] | [pasture] | [patch] | [patent] | [path] | [pathway] | [patio] | [patrol] |
    [pattern] | [patty] | [pause] | [pavement] | [pavilion] | [paw] | [paycheck] | [payday] |
    [payout] | [payroll] | [payslip] | [pc] | [pdf] | [pea] | [peach] | [peak] | [peanut] | [pear] |
    [pearl] | [pebble] | [pecan] | [pedal] | [pedestal] | [peel] | [peg] | [pen] | [penalty] |
    [pencil] | [pendant] | [pendulum] | [peninsula] | [penny] | [pension] | [pentagon] |
    [penthouse] | [percentage] | [perimeter] | [period] | [periodical] | [periscope] | [perk] |
    [permit] | [persona] | [pest] | [pesticide] | [petal] | [petition] | [pharmacy] | [phase] |
    [phd] | [phenomenon] | [phobia] | [phone] | [photo] | [photocopy] | [photograph] | [photon] |
    [phrase] | [pic] | [pick] | ['pick-up'] | [pickaxe] | [pickle] | [pickup] | [picnic] |
    [picture] | [piece] | [pier] | [pile] | [pill] | [pillar] | [pillow] | [pillowcase] | [pin] |
    [pinch] | [pine] | [pinecone] | [pint] | [pipe] | [pipeline] | [pistachio] | [pistol] |
    [piston] | [pit] | [pitch] | [pitcher] | [pitfall] | [pity] | [pixel] | [placard] | [place] |
    [placement] | [plague] | [plan] | [plane] | [planet] | [plank] | [plant] | [plantation] |
    [plaque] | [plaster] | [plate] | [plateau] | [platform] | [platter] | [playdate] |
    [playground] | [playlist] | [playoff] | [playroom] | [plaza] | [plea] | [pledge] | [plot] |
    [ploy] | [plug] | ['plug-in'] | [plugin] | [plum] | [plunge] | [pocket] | [pod] | [podcast] |
    [podium] | [poem] | [point] | [pointer] | [poke] | [pole] | [poll] | [polygon] | [pomegranate] |
    [pond] | [pool] | ['pop-up'] | [poppy] | [porch] | [port] | [portal] | [portfolio] | [portion] |
    [portrait] | [post] | [postcard] | [postcode] | [poster] | [postgraduate] | [postscript] |
    [posture] | [pot] | [potato] | [pothole] | [pouch] | [pound] | [pram] | [prank] | [prawn] |
    [precaution] | [precedent] | [precinct] | [predicament] | [preface] | [prefix] | [premiere] |
    [premise] | [premium] | [preposition] | [prerequisite] | [preschool] | [presentation] |
    [preservative] | [presidency] | [press] | [pretzel] | [preview] | [price] | [printer] |
    [printout] | [prism] | [prison] | [privilege] | [prize] | [pro] | [probe] | [problem] |
    [procedure] | [proceeding] | [process] | [procession] | [processor] | [prod] | [product] |
    [profession] | [profile] | [program] | [programme] | [project] | [projection] | [projector] |
    [prologue] | [prom] | [promise] | [promo] | [pronoun] | [prop] | [propeller] | [proportion] |
    [proposal] | [proposition] | [prospect] | [protocol] | [proton] | [prototype] | [proverb] |
    [provider] | [province] | [proxy] | [pub] | [puddle] | [pulley] | [pulse] | [pump] | [pun] |
    [punch] | [punchline] | [puncture] | [puppet] | [purse] | ['push-up'] | [pushchair] | [puzzle] |
    [pyramid] | [qualification] | [quarrel] | [quarry] | [quarter] | [query] | [quest] |
    [question] | [questionnaire] | [queue] | [quiche] | [quilt] | [quirk] | [quiz] | [quota] |
    [quotation] | [quote] | [race] | [racecourse] | [racetrack] | [rack] | [racket] | [racquet] |
    [radar] | [radiator] | [radish] | [radius] | [raffle] | [raft] | [rag] | [raid] | [rail] |
    [railing] | [railroad] | [railway] | [rainbow] | [raincoat] | [raindrop] | [rainforest] |
    [raise] | [raisin] | [rake] | [rally] | [ramp] | [ranch] | [ranking] | [ransom] | [rash] |
    [raspberry] | [rate] | [rating] | [ratio] | [rattle] | [ravine] | [ray] | [razor] | [realm] |
    [reassurance] | [rebate] | [rebellion] | [reboot] | [recap] | [receipt] | [receiver] |
    [receptor] | [recession] | [recipe] | [recipient] | [recital] | [recliner] | [recommendation] |
    [record] | [recorder] | [recording] | [rectangle] | [redirect] | [reef] | [referendum] |
    [refill] | [refinery] | [reflex] | [refrain] | [refrigerator] | [refuge] | [refund] |
    [refusal] | [regime] | [region] | [register] | [registry] | [reign] | [relapse] | [relation] |
    [relationship] | [relay] | [relic] | [remainder] | [remake] | [remark] | [remedy] | [reminder] |
    [remnant] | [renaissance] | [rendition] | [renovation] | [rental] | [rep] | [repayment] |
    [repeat] | [repertoire] | [replay] | [replica] | [reply] | [report] | [repository] |
    [representation] | [reprint] | [republic] | [requirement] | [rerun] | [resemblance] |
    [reservation] | [reservoir] | [reset] | [residence] | [residue] | [resignation] | [resort] |
    [resource] | [respirator] | [restart] | [restaurant] | [restriction] | [restroom] | [result] |
    [resume] | [retailer] | [retake] | [retina] | [retrospective] | [return] | [reunion] |
    [revamp] | [revelation] | [reversal] | [revival] | [revolt] | [revolution] | [rewrite] |
    [rhyme] | [rib] | [ribbon] | [riddle] | [ride] | [ridge] | [rifle] | [rift] | [rig] | [rim] |
    [ring] | [ringtone] | [rink] | [riot] | ['rip-off'] | [ripple] | [rise] | [ritual] | [river] |
    [riverbank] | [riverside] | [road] | [roadblock] | [roadmap] | [roadside] | [roadwork] |
    [roast] | [robe] | [rocket] | [rod] | [rodeo] | [role] | [roll] | [roller] | [rollercoaster] |
    [rollout] | [roof] | [rooftop] | [root] | [rose] | [roster] | [rota] | [roundabout] |
    [roundup] | [route] | [router] | [row] | [rubric] | [rucksack] | [rudder] | [rug] | [rule] |
    [ruling] | [rumble] | [rumor] | [rumour] | ['run-through'] | [rundown] | [rung] | [runway] |
    [rupture] | [rush] | [rustle] | [sachet] | [sack] | [saddle] | [safari] | [saga] | [sail] |
    [sailboat] | [salary] | [salon] | [salute] | [sample] | [sanction] | [sanctuary] | [sandal] |
    [sandbox] | [sandcastle] | [sandwich] | [sapling] | [satchel] | [satellite] | [satire] |
    [saucepan] | [saucer] | [sauna] | [saw] | [saxophone] | [saying] | [scaffold] | [scale] |
    [scallop] | [scalp] | [scalpel] | [scam] | [scan] | [scanner] | [scar] | [scare] | [scarf] |
    [scenario] | [scene] | [scent] | [scheme] | [scholarship] | [schoolbag] | [scone] | [scoop] |
    [scooter] | [score] | [scoreboard] | [scoreline] | [scramble] | [scrap] | [scrapbook] |
    [scrape] | [scratch] | [screen] | [screening] | [screenplay] | [screenshot] | [screw] |
    [screwdriver] | [scribble] | [script] | [scroll] | [sculpture] | [sea] | [seabed] | [seafront] |
    [seam] | [search] | [seashell] | [seashore] | [seaside] | [seat] | [seatbelt] | [sec] |
    [section] | [sector] | [seed] | [seedling] | [seesaw] | [segment] | [seizure] | [selfie] |
    [semester] | ['semi-final'] | [semicolon] | [semifinal] | [seminar] | [senate] | [sensation] |
    [sensor] | [sentence] | [sequel] | [sequence] | [serial] | [sermon] | [serum] | [server] |
    [serving] | [set] | ['set-up'] | [setback] | [setting] | [settlement] | [setup] | [sewer] |
    [shack] | [shaft] | [share] | [shawl] | [shed] | [sheet] | [shelf] | [shell] | [shield] |
    [shift] | [ship] | [shipment] | [shipwreck] | [shipyard] | [shirt] | [shiver] | [shoe] |
    [shoebox] | [shoelace] | [shoot] | [shop] | [shore] | [shoreline] | [shortage] | [shortcut] |
    [shortfall] | [shortlist] | [shot] | [shoulder] | [shove] | [shovel] | [show] | [showcase] |
    [showdown] | [shower] | [showroom] | [shredder] | [shriek] | [shrine] | [shrub] | [shudder] |
    [shuffle] | [shutdown] | [shutter] | [shuttle] | [side] | [sidebar] | [sideboard] | [sidewalk] |
    [siege] | [sieve] | [sign] | ['sign-up'] | [signature] | [signup] | [silhouette] |
    [similarity] | [sink] | [sip] | [siren] | ['sit-up'] | [sitcom] | [site] | [situation] |
    [sixth] | [size] | [skate] | [skateboard] | [skeleton] | [sketch] | [ski] | [skid] | [skillet] |
    [skip] | [skirt] | [skull] | [sky] | [skylight] | [skyline] | [skyscraper] | [slab] | [slant] |
    [slap] | [sled] | [sledge] | [sleepover] | [sleeve] | [sleigh] | [slice] | [slide] |
    [slideshow] | [sling] | [slipper] | [slogan] | [slope] | [slot] | [slowdown] | [slum] |
    [slump] | [smack] | [smartphone] | [smartwatch] | [smash] | [smell] | [smirk] | [smoothie] |
    [smudge] | [snack] | [snag] | [snap] | [snapshot] | [snare] | [sneaker] | [sniffle] |
    [snippet] | [snooze] | [snorkel] | [snowball] | [snowboard] | [snowdrift] | [snowflake] |
    [snowman] | [snowplough] | [snowstorm] | [sob] | [sock] | [socket] | [sofa] | [solution] |
    [song] | [sonnet] | [sort] | [soul] | [soundtrack] | [source] | [souvenir] | [spa] |
    [spaceship] | [spade] | [span] | [spanner] | [spark] | [sparkle] | [spatula] | [spear] |
    [specialty] | [specification] | [specimen] | [spectacle] | [spectrum] | [speedometer] |
    [spell] | [sphere] | [spike] | ['spin-off'] | [spine] | [spiral] | [spire] | [splash] |
    [splinter] | [spoiler] | [sponge] | [spoon] | [spoonful] | [spot] | [spotlight] | [sprain] |
    [spreadsheet] | [springboard] | [sprinkle] | [sprinkler] | [sprint] | [sprout] | [squeak] |
    [squeal] | [stack] | [stadium] | [stage] | [stain] | [stair] | [staircase] | [stairway] |
    [stairwell] | [stake] | [stalk] | [stall] | [stamp] | [stampede] | [stance] | [stand] |
    ['stand-up'] | [standby] | [standpoint] | [standstill] | [standup] | [stanza] | [staple] |
    [stapler] | [star] | [stare] | ['start-up'] | [starter] | [startup] | [state] | [statement] |
    [station] | [statistic] | [statue] | [statute] | [steal] | [steeple] | [stem] | [step] |
    [stereo] | [stereotype] | [stethoscope] | [stick] | [sticker] | [stint] | [stitch] |
    [stocking] | [stomach] | [stomachache] | [stool] | [stop] | [stopover] | [stopwatch] | [store] |
    [storeroom] | [storey] | [storm] | [story] | [storyline] | [stove] | [strait] | [strand] |
    [strap] | [strawberry] | [streak] | [stream] | [street] | [streetlight] | [stretcher] |
    [stride] | [strike] | [strip] | [stripe] | [stroke] | [stroller] | [stronghold] | [stub] |
    [studio] | [stumble] | [stump] | [stunt] | [stutter] | [sub] | [subcommittee] | [subheading] |
    [subject] | [submarine] | [subscription] | [subset] | [subsidiary] | [subsidy] | [substitute] |
    [subtitle] | [suburb] | [subway] | [suffix] | [suggestion] | [suit] | [suitcase] | [suite] |
    [sum] | [summary] | [summit] | [sun] | [sunbeam] | [sunburn] | [sundae] | [sunflower] |
    [sunroof] | [supermarket] | [superpower] | [superstition] | [supplement] | [surcharge] |
    [surface] | [surfboard] | [surge] | [surname] | [survey] | [swamp] | [swarm] | [sweatband] |
    [sweater] | [sweatshirt] | [sweep] | [swell] | [swimsuit] | [swing] | [swipe] | [swirl] |
    [switch] | [switchboard] | [sword] | [syllable] | [syllabus] | [symbol] | [symphony] |
    [symposium] | [symptom] | [synagogue] | [sync] | [syndrome] | [synonym] | [syringe] | [system] |
    ['t-shirt'] | [tab] | [table] | [tablecloth] | [tablespoon] | [tablet] | [tabloid] | [taco] |
    [tactic] | [tag] | [tail] | [tailgate] | ['take-off'] | [takeoff] | [takeover] | [tale] |
    [talk] | [tally] | [tambourine] | [tangerine] | [tank] | [tanker] | [tap] | [tapestry] |
    [tariff] | [tart] | [task] | [taskbar] | [tattoo] | [tavern] | [taxi] | [teacup] | [teapot] |
    [tear] | [teaspoon] | [teddy] | [telecast] | [telegram] | [telephone] | [telescope] | [telly] |
    [temper] | [template] | [temple] | [tendency] | [tendon] | [tent] | [tentacle] | [tenth] |
    [term] | [terminal] | [terminology] | [terrace] | [terrain] | [test] | [testament] |
    [testimony] | [textbook] | [textile] | [texture] | ['thank-you'] | [theme] | [theorem] |
    [thermometer] | [thermos] | [thermostat] | [thesaurus] | [thesis] | [thigh] | [thing] |
    [thorn] | [thread] | [threshold] | [thriller] | [throat] | [throne] | [thud] | [thumb] |
    [thumbnail] | ['thumbs-up'] | [thump] | [thunderstorm] | [tiara] | [tick] | [ticket] |
    [tickle] | [tide] | [tie] | [tile] | [tilt] | [timeframe] | [timeline] | [timeout] | [timer] |
    [timestamp] | [timetable] | [tin] | [tingle] | [tip] | [tire] | [title] | [toaster] | [toe] |
    [toenail] | [toilet] | [toiletry] | [token] | [toll] | [tomato] | [tomb] | [tombstone] | [ton] |
    [tongue] | [tonic] | [tonne] | [tool] | [toolbar] | [toolbox] | [toolkit] | [tooth] |
    [toothache] | [toothbrush] | [toothpick] | [top] | [topcoat] | [topic] | [topping] | [torch] |
    [tornado] | [tortilla] | [tote] | [touchdown] | [touchscreen] | [tour] | [tournament] |
    [towel] | [tower] | [town] | [township] | [toxin] | [toy] | [trace] | [track] | [tracksuit] |
    [tractor] | [trademark] | [trail] | [trailer] | [trailhead] | [train] | [trait] | [trajectory] |
    [tram] | [trampoline] | [tranquilizer] | [transaction] | [transcript] | [transistor] |
    [transition] | [transmitter] | [transplant] | [trap] | [trapdoor] | [trauma] | [travelcard] |
    [tray] | [treadmill] | [treat] | [treaty] | [tree] | [treehouse] | [trek] | [tremor] |
    [trench] | [trend] | [triangle] | [tributary] | [tribute] | [trick] | [trickle] | [trigger] |
    [trilogy] | [trim] | [trimester] | [trio] | [trip] | [tripod] | [trolley] | [trombone] |
    [trophy] | [trough] | [troupe] | [trowel] | [truce] | [truck] | [trumpet] | [trunk] | [tryout] |
    [tsunami] | [tub] | [tuba] | [tube] | [tug] | [tulip] | [tumble] | [tummy] | [tumor] |
    [tumour] | [tune] | [tunic] | [tunnel] | [turbine] | [turn] | [turnip] | [turnstile] |
    [turret] | [tusk] | [tutorial] | [tuxedo] | [tweak] | [tweet] | [twig] | [twist] | [twitch] |
    [type] | [typewriter] | [typhoon] | [typo] | [tyre] | ['u-turn'] | [umbrella] | [underpass] |
    [undertaking] | [uni] | [unit] | [universe] | [update] | [upgrade] | [upheaval] | [upload] |
    [uprising] | [upside] | [upturn] | [urge] | [urn] | [usb] | [username] | [utensil] | [utility] |
    [vacancy] | [vaccine] | [vacuum] | [valley] | [valuation] | [valve] | [van] | [vantage] |
    [variant] | [vase] | [vault] | [vegetable] | [veggie] | [vehicle] | [veil] | [vein] |
    [velodrome] | [venture] | [venue] | [veranda] | [verb] | [verdict] | [verse] | [version] |
    [vessel] | [vest] | [veto] | [viaduct] | [vibration] | [vicinity] | [vid] | [viewing] |
    [viewpoint] | [vigil] | [villa] | [village] | [vine] | [vineyard] | [virus] | [visa] | [visit] |
    [vitamin] | [vlog] | [voice] | [volcano] | [volt] | [voltmeter] | [vote] | [voucher] | [vow] |
    [vowel] | [voyage] | [waffle] | [wag] | [wage] | [wagon] | [wail] | [waist] | [waistcoat] |
    [walkout] | [walkthrough] | [walkway] | [wall] | [wallet] | [wallpaper] | [walnut] | [wand] |
    [ward] | [wardrobe] | [warehouse] | ['warm-up'] | [warning] | [warrant] | [warranty] |
    [warship] | [washbasin] | [washcloth] | [washer] | [wastebasket] | [watch] | [watchdog] |
    [waterfall] | [waterfront] | [watermelon] | [waterway] | [watt] | [wave] | [wavelength] |
    [way] | [weapon] | [web] | [webcam] | [webcast] | [webinar] | [webpage] | [website] |
    [wedding] | [wedge] | [weed] | [week] | [weekday] | [weekend] | [weeknight] | [well] |
    [wetland] | [wetsuit] | [wharf] | [wheel] | [wheelbarrow] | [wheelchair] | [whip] |
    [whirlpool] | [whisker] | [whistle] | [whiteboard] | [wick] | [widget] | [wig] | [wilderness] |
    [wildfire] | [wildflower] | [willow] | [windbreaker] | [windmill] | [window] | [windowpane] |
    [windowsill] | [windscreen] | [windshield] | [wing] | [wiper] | [wish] | [wobble] | [woodland] |
    [word] | [wording] | [workaround] | [workbench] | [workbook] | [workday] | [workflow] |
    [workforce] | [workload] | [workout] | [workplace] | [worksheet] | [workshop] | [workspace] |
    [workstation] | [world] | [wound] | [wrap] | [wrapper] | [wreath] | [wreck] | [wrench] |
    [wrinkle] | [wrist] | [wristband] | [wristwatch] | ['write-off'] | ['write-up'] | ['x-ray'] |
    [yacht] | [yard] | [year] | [yearbook] | [yell] | [yes] | [yield] | [yolk] | [zip] | [zipper] |
    [zone] | [zoo] | [zucchini].
n(sg, count, thing) -->
    [birthday, +present] | [boarding, +pass] | [cell, +phone] | [changing, +room] |
    [chopping, +board] | [cutting, +board] | [+day, off] | [+degree, celsius] |
    [+degree, fahrenheit] | [dining, +room] | [driving, +licence] | [driving, +test] |
    [fitting, +room] | [frying, +pan] | [hot, +dog] | [landing, +page] | [living, +room] |
    [+night, out] | [noun, +phrase] | [parking, +lot] | [parking, +space] | [parking, +ticket] |
    [peanut, +butter] | [piggy, +bank] | [post, +office] | [relative, +clause] | [sleeping, +bag] |
    [swimming, +pool] | [talking, +point] | [teddy, +bear] | ['to-do', +list] | [turning, +point] |
    [vacuum, +cleaner] | [waiting, +room] | [washing, +machine] | [+way, back] | [+way, home] |
    [+way, out] | [wedding, +present].
n(sg, _, thing) -->
    [ability] | [absence] | [abundance] | [abuse] | [acceptance] | [accessibility] |
    [accreditation] | [achievement] | [acid] | [action] | [activity] | [addiction] | [addition] |
    [adequacy] | [adjustment] | [administration] | [admission] | [adoption] | [advantage] |
    [adventure] | [affordability] | [age] | [aggression] | [agreement] | [alkali] | [allowance] |
    [amazement] | [ambiguity] | [ambition] | [amusement] | [analysis] | [annoyance] |
    [anticipation] | [anxiety] | [appeal] | [appearance] | [appetite] | [appraisal] |
    [appreciation] | [arbitration] | [argument] | [arrest] | [arrival] | [arson] | [art] |
    [assault] | [assembly] | [assessment] | [astonishment] | [atmosphere] | [attack] |
    [attraction] | [authentication] | [authority] | [authorization] | [autumn] | [bail] |
    [balance] | [bankruptcy] | [baseball] | [basketball] | [battle] | [beauty] | [beer] |
    [behavior] | [behaviour] | [belief] | [benefit] | [birth] | [blame] | [bombing] | [bone] |
    [breakfast] | [breath] | [brick] | [brunch] | [budget] | [bureaucracy] | [burglary] |
    [business] | [cabbage] | [cake] | [calculation] | [cancellation] | [cancer] | [candy] |
    [capacity] | [capital] | [cappuccino] | [care] | [celebration] | [cereal] | [certainty] |
    [certification] | [challenge] | [change] | [character] | [charge] | [charm] | [cheese] |
    [childhood] | [chocolate] | [choice] | [cinema] | [circulation] | [civilisation] |
    [civilization] | [clarification] | [class] | [classification] | [climate] | [cloth] | [cloud] |
    [coconut] | [coffee] | [cola] | [collaboration] | [collection] | [college] | [color] |
    [colour] | [combat] | [combination] | [combustion] | [comedy] | [comfort] | [comment] |
    [commission] | [commitment] | [communication] | [comparison] | [compatibility] |
    [compensation] | [competition] | [completion] | [complexity] | [composition] | [compression] |
    [compromise] | [concern] | [conduct] | [confirmation] | [conflict] | [confusion] |
    [connection] | [consideration] | [consistency] | [construction] | [consultation] | [contact] |
    [contamination] | [context] | [contract] | [contrast] | [control] | [controversy] |
    [convenience] | [conversation] | [conversion] | [conviction] | [coordination] | [correction] |
    [correspondence] | [cost] | [cover] | [cream] | [creation] | [credibility] | [credit] |
    [crime] | [criticism] | [cruelty] | [cucumber] | [cultivation] | [culture] | [currency] |
    [curry] | [custody] | [danger] | [dawn] | [death] | [debate] | [debt] | [decline] |
    [decoration] | [dedication] | [defeat] | [defence] | [defense] | [deficiency] | [dehydration] |
    [delay] | [delight] | [delivery] | [demand] | [democracy] | [demolition] | [demonstration] |
    [density] | [departure] | [dependence] | [depression] | [depth] | [design] | [desire] |
    [dessert] | [destruction] | [detail] | [detention] | [determination] | [development] |
    [devotion] | [diagnosis] | [dialogue] | [diet] | [difficulty] | [dinner] | [direction] |
    [disability] | [disagreement] | [disappointment] | [disaster] | [discipline] | [discount] |
    [discovery] | [discussion] | [disease] | [dismissal] | [display] | [dispute] | [distance] |
    [distortion] | [distribution] | [division] | [divorce] | [documentation] | [dominance] |
    [doubt] | [drama] | [drink] | [drought] | [duplication] | [dusk] | [duty] | ['e-mail'] |
    [education] | [effect] | [efficiency] | [effort] | [eligibility] | [elimination] | [email] |
    [embarrassment] | [emotion] | [emphasis] | [energy] | [enjoyment] | [enrollment] | [enrolment] |
    [entry] | [escape] | [espresso] | [estimation] | [evaluation] | [examination] | [excavation] |
    [exchange] | [exercise] | [existence] | [expansion] | [expectation] | [expense] | [experience] |
    [explanation] | [exploration] | [exposure] | [extinction] | [extraction] | [fabric] | [fact] |
    [failure] | [faith] | [fantasy] | [fashion] | [fate] | [fault] | [fear] | [feasibility] |
    [feeling] | [fertiliser] | [fever] | [fiber] | [fibre] | [finance] | [fire] | [flavor] |
    [flavour] | [flavouring] | [flesh] | [flight] | [focus] | [food] | [football] | [force] |
    [form] | [formation] | [fortune] | [fraud] | [freedom] | [frequency] | [friendship] | [fruit] |
    [frustration] | [fuel] | [function] | [gain] | [gas] | [gender] | [glass] | [glory] |
    [graduation] | [grain] | [grammar] | [grassland] | [ground] | [guitar] | [hair] | [ham] |
    [harassment] | [harmony] | [height] | [hesitation] | [history] | [holiday] | [honor] |
    [honour] | [hope] | [horror] | [hostility] | [identification] | [identity] | [illness] |
    [illustration] | [imagination] | [immunity] | [impact] | [impatience] | [implementation] |
    [imprisonment] | [improvement] | [inclusion] | [income] | [inconsistency] | [inconvenience] |
    [indigestion] | [induction] | [industry] | [inequality] | [infection] | [inflammation] |
    [influence] | [injury] | [injustice] | [ink] | [innovation] | [input] | [insight] |
    [inspection] | [inspiration] | [installation] | [instinct] | [instruction] | [intake] |
    [integration] | [intention] | [interaction] | [interest] | [interference] | [internet] |
    [interpretation] | [intervention] | [invention] | [investigation] | [investment] |
    [involvement] | [iron] | [irony] | [irrigation] | [irritation] | [isolation] | [jam] | [jelly] |
    [joy] | [judgement] | [judgment] | [juice] | [kidnapping] | [kindergarten] | [land] |
    [language] | [latte] | [law] | [lead] | [lemon] | [length] | [liability] | [liberty] | [life] |
    [light] | [lime] | [lipstick] | [litigation] | [loss] | [lotion] | [loyalty] | [lunch] |
    [luxury] | [magnitude] | [management] | [manipulation] | [marble] | [marriage] | [mass] |
    [matter] | [maturity] | [meaning] | [measurement] | [meat] | [mediation] | [medication] |
    [medicine] | [meditation] | [melon] | [membership] | [memory] | [metal] | [migration] | [mind] |
    [mint] | [misery] | [modesty] | [modification] | [morality] | [mortality] | [motion] |
    [motivation] | [movement] | [murder] | [mystery] | [navigation] | [necessity] | [need] |
    [negotiation] | [noise] | [nostalgia] | [notice] | [notification] | [nuisance] | [observation] |
    [occupation] | [offence] | [offense] | [offering] | [oil] | [onion] | [opera] | [operation] |
    [opinion] | [opportunity] | [opposition] | [optimization] | [orbit] | [order] | [orientation] |
    [output] | [pace] | [pain] | [paint] | [panic] | [paper] | [parliament] | [parole] | [passion] |
    [pastry] | [payment] | [pepper] | [perception] | [performance] | [perfume] | [personality] |
    [perspective] | [philosophy] | [piano] | [pie] | [pineapple] | [pizza] | [plastic] | [play] |
    [pleasure] | [poison] | [policy] | [pop] | [position] | [possession] | [possibility] |
    [powder] | [power] | [practice] | [prayer] | [precedence] | [prediction] | [preference] |
    [pregnancy] | [prejudice] | [preparation] | [prescription] | [presence] | [preservation] |
    [pressure] | [principle] | [print] | [priority] | [probability] | [probation] | [production] |
    [proficiency] | [profit] | [profitability] | [promotion] | [pronunciation] | [proof] |
    [property] | [prosecution] | [protein] | [protest] | [provision] | [proximity] | [publication] |
    [pudding] | [pumpkin] | [punishment] | [purchase] | [purpose] | [quality] | [quantity] |
    [radio] | [range] | [rank] | [reaction] | [realisation] | [reality] | [realization] | [reason] |
    [reception] | [recollection] | [recovery] | [reduction] | [redundancy] | [reference] |
    [reflection] | [reform] | [registration] | [regret] | [regulation] | [rehabilitation] |
    [rehearsal] | [rejection] | [release] | [relief] | [religion] | [relocation] | [removal] |
    [renewal] | [rent] | [repair] | [repetition] | [replacement] | [reputation] | [request] |
    [rescue] | [resentment] | [reserve] | [resolution] | [response] | [responsibility] | [rest] |
    [restoration] | [restraint] | [retirement] | [retreat] | [revenue] | [review] | [revision] |
    [reward] | [rhythm] | [risk] | [robbery] | [rock] | [romance] | [room] | [rope] | [rotation] |
    [rubber] | [ruin] | [sacrifice] | [salad] | [sale] | [sauce] | [sausage] | [savanna] |
    [scandal] | [scarcity] | [schedule] | [school] | [science] | [scope] | [season] | [seasoning] |
    [sediment] | [selection] | [sense] | [sensitivity] | [separation] | [service] | [session] |
    [severity] | [sex] | [shade] | [shadow] | [shame] | [shampoo] | [shape] | [shock] | [shrimp] |
    [sickness] | [sight] | [signal] | [silence] | [simulation] | [sin] | [skill] | [skin] |
    [slaughter] | [soap] | [society] | [soda] | [soil] | [sorrow] | [sound] | [soup] | [space] |
    [speculation] | [speech] | [speed] | [spice] | [spirit] | [sport] | [spray] | [spring] |
    [status] | [steak] | [stew] | [stimulation] | [stimulus] | [stock] | [stone] | [strain] |
    [strategy] | [straw] | [strength] | [stress] | [string] | [structure] | [struggle] | [study] |
    [stuffing] | [style] | [submission] | [substance] | [substitution] | [success] | [sufficiency] |
    [sugar] | [suicide] | [summer] | [sunrise] | [sunset] | [superiority] | [supper] | [supply] |
    [support] | [surgery] | [surprise] | [suspension] | [suspicion] | [sweetener] | [sympathy] |
    [takeaway] | [talent] | [tape] | [target] | [taste] | [tax] | [tea] | [technique] |
    [technology] | [television] | [temperature] | [temptation] | [tension] | [termination] |
    [territory] | [terror] | [text] | [theater] | [theatre] | [theft] | [theory] | [therapy] |
    [thought] | [threat] | [time] | [tissue] | [tone] | [touch] | [trade] | [tradition] |
    [tragedy] | [transfer] | [transformation] | [translation] | [transmission] | [transparency] |
    [travel] | [treasure] | [treatment] | [trial] | [triumph] | [trouble] | [truth] | [tuition] |
    [turnout] | [turnover] | [tv] | [uncertainty] | [university] | [usage] | [use] | [vacation] |
    [vaccination] | [validation] | [value] | [vandalism] | [variation] | [variety] | [ventilation] |
    [verification] | [victory] | [video] | [view] | [violation] | [violin] | [virtue] | [vision] |
    [vocabulary] | [vodka] | [voicemail] | [volume] | [vulnerability] | [war] | [waste] | [wax] |
    [weakness] | [wear] | [weight] | [whiskey] | [whisky] | [width] | [will] | [wind] | [wine] |
    [winter] | [wire] | [witchcraft] | [withdrawal] | [wonder] | [wood] | [work] | [worry] |
    [worth] | [yoghurt] | [yogurt] | [youth].
n(sg, _, thing) --> [high, +school] | [ice, +cream].
n(sg, mass, thing) -->
    [absenteeism] | [acceleration] | [access] | [accommodation] | [accounting] | [accuracy] |
    [acne] | [acreage] | [admiration] | [adolescence] | [adulthood] | [advice] | [aerobics] |
    [affection] | [agony] | [agriculture] | [aid] | [air] | [air, conditioning] | [alcohol] |
    [ale] | [algae] | [algebra] | [aluminium] | [aluminum] | [ammunition] | [anaemia] |
    [analytics] | [anatomy] | [anger] | [anguish] | [animation] | [annual, leave] | [anthropology] |
    [applause] | [approval] | [archaeology] | [archery] | [architecture] | [arithmetic] |
    [arrogance] | [arthritis] | [artillery] | [asparagus] | [asphalt] | [assistance] | [assurance] |
    [asthma] | [astronomy] | [athletics] | [attendance] | [attention] | [austerity] | [autism] |
    [automation] | [autonomy] | [availability] | [aviation] | [awareness] | [bacon] | [badminton] |
    [baggage] | [ballet] | [bandwidth] | [banking] | [barley] | [basil] | [bedding] | [bedtime] |
    [beef] | [biodiversity] | [biology] | [biomass] | [bitterness] | [bleach] | [bliss] | [blood] |
    [blues] | [bluetooth] | [boredom] | [botany] | [bowling] | [boxing] | [brandy] | [brass] |
    [bravery] | [bread] | [brightness] | [broadband] | [broadcasting] | [broccoli] | [bronze] |
    [bullying] | [butter] | [caffeine] | [calcium] | [calculus] | [capitalism] | [caramel] |
    [carbon] | [cardboard] | [carpentry] | [cash] | [cashback] | [catering] | [caution] | [celery] |
    [cement] | [censorship] | [chalk] | [champagne] | [chaos] | [charcoal] | [charisma] |
    [chatter] | [cheddar] | [chemistry] | [chess] | [chickenpox] | [childbirth] | [childcare] |
    [chlorine] | [chlorophyll] | [cholera] | [cholesterol] | [choreography] | [cider] |
    [cinematography] | [cinnamon] | [citizenship] | [clarity] | [clay] | [cleanliness] |
    [clockwork] | [closure] | [clothing] | [clutter] | [coaching] | [coal] | [cocoa] | [cod] |
    [coding] | [colonialism] | [commerce] | [common, sense] | [communism] | [companionship] |
    [compassion] | [compliance] | [compost] | [computing] | [concentration] | [condensation] |
    [conditioner] | [confidence] | [congestion] | [connectivity] | [consciousness] | [consent] |
    [conservation] | [constipation] | [consumption] | [contempt] | [cookware] | [cooperation] |
    [copper] | [corn] | [corruption] | [cotton] | [counseling] | [counselling] | [courage] |
    [coursework] | [coverage] | [covid] | [crab] | [craftsmanship] | [creativity] | [cricket] |
    [crockery] | [curiosity] | [custard] | [cutlery] | [cybersecurity] | [dairy] | [damage] |
    [darkness] | [daybreak] | [daylight] | [daytime] | [debit] | [debris] | [decay] |
    [deforestation] | [dementia] | [denim] | [dental, care] | [dentistry] | [deodorant] |
    [despair] | [detergent] | [dew] | [diabetes] | [diarrhea] | [diarrhoea] | [diesel] |
    [digestion] | [dignity] | [dinnertime] | [diplomacy] | [dirt] | [disbelief] | [discomfort] |
    [discrimination] | [disdain] | [disgust] | [disinformation] | [dismay] | [disrepair] |
    [distress] | [diversity] | [dizziness] | [dough] | [downtime] | [drizzle] | [dust] | [earth] |
    [ease] | [east] | [ecology] | [economics] | [eczema] | [effectiveness] | [electricity] |
    [electronics] | [elegance] | [embroidery] | [empathy] | [employment] | [emptiness] |
    [encouragement] | [encryption] | [engineering] | [entertainment] | [enthusiasm] | [envy] |
    [equality] | [equipment] | [equity] | [erosion] | [ethics] | [etiquette] | [evaporation] |
    [evidence] | [evolution] | [excellence] | [excitement] | [exhaustion] | [expertise] |
    [fairness] | [fame] | [farming] | [fatherhood] | [fatigue] | [feedback] | [feminism] |
    [fencing] | [fiction] | [fieldwork] | [firmware] | [first, aid] | [fitness] | [fleece] |
    [flexibility] | [flooring] | [flour] | [flu] | [fluency] | [foam] | [fog] | [foil] | [folk] |
    [folklore] | [footage] | [footwear] | [foresight] | [forestry] | [forgiveness] | [freight] |
    [freshwater] | [friction] | [friendliness] | [frost] | [funding] | [fur] | [furniture] |
    [gaming] | [garbage] | [garlic] | [gasoline] | [gear] | [generosity] | [genetics] |
    [geography] | [geology] | [geometry] | [gin] | [ginger] | [glamour] | [glue] | [gluten] |
    [gold] | [golf] | [goodness] | [goodwill] | [gossip] | [grace] | [granite] | [grass] |
    [gratitude] | [gravel] | [gravity] | [gravy] | [grease] | [greed] | [grief] | [grime] |
    [groundwater] | [groundwork] | [growth] | [guesswork] | [guidance] | [guilt] | [gum] |
    [gunfire] | [gymnastics] | [hail] | [halftime] | [handwriting] | [happiness] | [hardship] |
    [hardware] | [harm] | [hate] | [hatred] | [hay] | [hay, fever] | [hayfever] | [health] |
    [healthcare] | [heartburn] | [heat] | [heating] | [heaven] | [helium] | [hell] | [help] |
    [heredity] | [heritage] | [hindsight] | [hockey] | [homelessness] | [homeschooling] |
    [homework] | [honesty] | [honey] | [horsepower] | [hospitality] | [housework] | [housing] |
    [humanity] | [humidity] | [hummus] | [humor] | [humour] | [hunger] | [hydrogen] | [hygiene] |
    [hype] | [ice] | [ice, hockey] | [icing] | [ignorance] | [immigration] | [importance] |
    [independence] | [inertia] | [infancy] | [infantry] | [inflation] | [info] | [information] |
    [infrastructure] | [innocence] | [insomnia] | [insulation] | [insurance] | [integrity] |
    [intelligence] | [ivory] | [jargon] | [jazz] | [jealousy] | [jet, lag] | [jetlag] |
    [jewellery] | [jewelry] | [journalism] | [judo] | [justice] | [kale] | [karaoke] | [karate] |
    [ketchup] | [kindness] | [kitchenware] | ['know-how'] | [knowledge] | [labor] | [labour] |
    [lacrosse] | [lasagna] | [lasagne] | [laughter] | [laundry] | [lava] | [laziness] |
    [leadership] | [leather] | [legislation] | [legwork] | [leisure] | [lemonade] | [lettuce] |
    [lighting] | [lightning] | [limestone] | [linen] | [linguistics] | [liquidity] | [liquor] |
    [literacy] | [literature] | [litter] | [livestock] | [logic] | [logistics] | [loneliness] |
    [love] | [luck] | [luggage] | [lunchtime] | [machinery] | [madness] | [magic] | [magma] |
    [magnetism] | [mail] | [maintenance] | [maize] | ['make-up'] | [makeup] | [malaria] |
    [malware] | [mankind] | [manslaughter] | [manufacturing] | [margarine] | [marketing] |
    [mascara] | [maternity, leave] | [math] | [mathematics] | [maths] | [mayonnaise] | [measles] |
    [merchandise] | [mercury] | [mercy] | [mileage] | [milk] | [mince] | [mindfulness] | [mining] |
    [misconduct] | [misinformation] | [mist] | [moisture] | [moisturiser] | [momentum] | [money] |
    [moonlight] | [morale] | [moss] | [motherhood] | [mozzarella] | [mud] | [multiplication] |
    [music] | [mustard] | [mutton] | [mythology] | [nationalism] | [nature] | [nausea] | [nectar] |
    [negligence] | [nervousness] | [netball] | [news] | [nightfall] | [nighttime] | [nitrogen] |
    [nonfiction] | [nonsense] | [north] | [northeast] | [northwest] | [nursing] | [nutmeg] |
    [nutrition] | [nylon] | [oatmeal] | [obedience] | [obesity] | [onboarding] | [optimism] |
    [oregano] | [outrage] | [overfishing] | [overtime] | [ownership] | [oxygen] | [packaging] |
    [paperwork] | [paprika] | [paradise] | [parental, leave] | [parenthood] | [parenting] |
    [parsley] | [participation] | [pasta] | [patience] | [pay] | [peace] | [permission] |
    [persistence] | [petrol] | [photography] | [photosynthesis] | [physics] | [plankton] |
    [plumbing] | [plywood] | [pneumonia] | [poetry] | [poker] | [politeness] | [politics] |
    [pollen] | [pollination] | [polling] | [pollution] | [polyester] | [popcorn] | [popularity] |
    [pork] | [porridge] | [postage] | [pottery] | [poultry] | [poverty] | [praise] |
    [precipitation] | [precision] | [prestige] | [prevention] | [prey] | [pricing] | [pride] |
    [privacy] | [processing] | [produce] | [productivity] | [progress] | [propaganda] | [prose] |
    [prosperity] | [protection] | [psychology] | [puberty] | [public, transport] | [publicity] |
    [punctuality] | [punctuation] | [racism] | [radiation] | [radioactivity] | [rage] | [rain] |
    [rainfall] | [rainwater] | [rap] | [reach] | [readiness] | [recess] | [recognition] |
    [recreation] | [recruitment] | [reggae] | [relaxation] | [relevance] | [reliability] |
    [remorse] | [reproduction] | [research] | [resistance] | [respect] | [respiration] | [retail] |
    [revenge] | [rice] | [risotto] | [robotics] | [rosemary] | [rubbish] | [rubble] | [rudeness] |
    [rugby] | [rum] | [rust] | [sadness] | [safety] | [saliva] | [salmon] | [salsa] | [salt] |
    [sand] | [sap] | [sarcasm] | [satisfaction] | [scaffolding] | [scenery] | [scheduling] |
    [schooling] | [seafood] | [seating] | [seawater] | [seaweed] | [secrecy] | [security] |
    ['self-confidence'] | ['self-esteem'] | [selfishness] | [sewage] | [shellfish] | [shelter] |
    [shelving] | [shyness] | [sick, leave] | [sightseeing] | [signage] | [significance] | [silk] |
    [silver] | [silverware] | [simplicity] | [skateboarding] | [skincare] | [slang] | [slavery] |
    [sleep] | [sleepiness] | [sleet] | [slime] | [smallpox] | [smog] | [smoke] | [snow] |
    [snowfall] | [soccer] | [social, media] | [socialism] | [sociology] | [sodium] | [softball] |
    [software] | [solidarity] | [solitude] | [soot] | [south] | [southeast] | [southwest] |
    [sovereignty] | [soy] | [spaghetti] | [spam] | [spinach] | [spite] | [sponsorship] |
    [sportswear] | [squash] | [stability] | [staffing] | [stamina] | [starch] | [starvation] |
    [stationery] | [steam] | [steel] | [storage] | [stuff] | [subtraction] | [suede] | [sunlight] |
    [sunscreen] | [sunshine] | [supervision] | [surveillance] | [survival] | [sushi] | [suspense] |
    [sustainability] | [sweat] | [sweetcorn] | [sweetness] | [swimwear] | [syntax] | [syrup] |
    [tableware] | [takeout] | [tarmac] | [taxation] | [teamwork] | [teatime] | [tennis] |
    [terrorism] | [theology] | [thickness] | [thirst] | [thunder] | [thyme] | [timber] | [timing] |
    [tiredness] | [toast] | [tobacco] | [tofu] | [tolerance] | [toner] | [toothpaste] | [tourism] |
    [traffic] | [transit] | [transport] | [transportation] | [trash] | [trigonometry] | [trivia] |
    [trout] | [trust] | [tuberculosis] | [tuna] | [tundra] | [turbulence] | [tutoring] |
    [twilight] | [underwear] | [unemployment] | [unhappiness] | [unity] | [upkeep] | [uptime] |
    [uranium] | [urgency] | [urine] | [usefulness] | [vanilla] | [vapor] | [vapour] | [veal] |
    [veg] | [vegetation] | [velocity] | [velvet] | [vinegar] | [violence] | [visibility] |
    [volleyball] | [voltage] | [warfare] | [warmth] | [wastewater] | [water] | [wealth] |
    [weaponry] | [weather] | [welfare] | ['well-being'] | [wellbeing] | [wellness] | [west] |
    [wheat] | ['wi-fi'] | [wifi] | [wildlife] | [willingness] | [willpower] | [wiring] | [wisdom] |
    [wit] | [woodwork] | [wool] | [wrapping] | [wreckage] | [wrongdoing] | [yeast] | [yoga] |
    [zinc] | [zoology].
n(sg, mass, thing) --> [carbon, +dioxide] | [global, +warming].
n(pl, count, thing) -->
    [belongings] | [binoculars] | [clothes] | [condolences] | [congratulations] | [dues] |
    [earnings] | [earphones] | [eighties] | [fifties] | [forties] | [fridays] | [goggles] |
    [goods] | [groceries] | [headphones] | [jeans] | [leftovers] | [leggings] | [manners] |
    [mondays] | [nineties] | [oats] | [odds] | [olympics] | [outskirts] | [overalls] | [pajamas] |
    [pants] | [pliers] | [premises] | [proceeds] | [pyjamas] | [refreshments] | [regards] |
    [remains] | [roadworks] | [saturdays] | [savings] | [scissors] | [seventies] | [shorts] |
    [sixties] | [slacks] | [sundays] | [sunglasses] | [surroundings] | [teens] | [thanks] |
    [thirties] | [thursdays] | [tights] | [tongs] | [tropics] | [trousers] | [tuesdays] |
    [twenties] | [underpants] | [ups, and, downs] | [valuables] | [wednesdays] | [whereabouts].
n(pl, count, _) --> [cattle] | [folks] | [others] | [personnel] | [police].
n(_, count, thing) -->
    ['%'] | [aircraft] | [cm] | [crossroads] | [dice] | [headquarters] | [kg] | [km] | [means] |
    [ml] | [mm] | [offspring] | [pence] | [per, cent] | [percent] | [series] | [spacecraft] |
    [species] | [yen].
n(sg, mass, _) --> [data] | [media] | [staff].
n(pl, count, _) --> [data] | [media] | [staff].

% These are not the first part of a compound. Most are adjectives there.
noun(sg, count, person) -->
    [adult] | [african] | [amateur] | [american] | [asian] | [australian] | [brazilian] |
    [canadian] | [chief] | [christian] | [civilian] | [criminal] | [egyptian] | [elder] |
    [european] | [executive] | [expert] | [general] | [german] | [giant] | ['grown-up'] | [human] |
    [indian] | [individual] | [italian] | [junior] | [korean] | [local] | [mexican] | [militant] |
    [muslim] | [native] | [official] | [patient] | [principal] | [professional] | [relative] |
    [representative] | [roman] | [russian] | [senior] | [vegan] | [vegetarian].
noun(sg, count, _) --> [firm] | [public].
noun(sg, count, thing) -->
    [abstract] | [alert] | [alternative] | [antique] | [average] | [basic] | [bit] | [blank] |
    [blind] | [characteristic] | [chemical] | [classic] | [close] | [comic] | [commercial] |
    [complex] | [constant] | [crisp] | [current] | [diagonal] | [double] | [equivalent] |
    [essential] | [facial] | [fair] | [favorite] | [favourite] | [fifth] | [final] | [fine] |
    [flat] | [fundamental] | [future] | [grave] | [half] | [high] | [ideal] | [initial] | [joint] |
    [left] | [low] | [manual] | [maximum] | [median] | [medical] | [minimum] | [mobile] |
    [moderate] | [moral] | [multiple] | [musical] | [natural] | [negative] | [net] | [neutral] |
    [novel] | [objective] | [opposite] | [oral] | [orange] | [original] | [parallel] | [physical] |
    [plain] | [plural] | [positive] | [primary] | [prompt] | [radical] | [regular] | [remote] |
    [right] | [round] | [royal] | [safe] | [second] | [secret] | [singular] | [social] | [solid] |
    [special] | [specific] | [square] | [stable] | [standard] | [surplus] | [sweet] | [third] |
    [total] | [unknown] | [upset] | [variable] | [visual] | [vocal] | [welcome] | [while] |
    [whole].
noun(sg, _, thing) -->
    [cold] | [content] | [drawing] | [excess] | [fat] | [filling] | [fluid] | [helping] |
    [killing] | [liquid] | [material] | [painting] | [past] | [posting] | [potential] | [reading] |
    [routine] | [saving] | [shooting] | [spelling] | [suffering] | [understanding] | [uniform] |
    [writing].
noun(sg, mass, thing) -->
    [acting] | [advertising] | [baking] | [bleeding] | [borrowing] | [breathing] | [budgeting] |
    [calm] | [camping] | [cheating] | [cleaning] | [climbing] | [concrete] | [cooking] | [cycling] |
    [dark] | [diving] | [editing] | [evil] | [fighting] | [fishing] | [flooding] | [fun] |
    [gambling] | [gardening] | [good] | [hiking] | [hunting] | [ironing] | [knitting] | [learning] |
    [lending] | [networking] | [packing] | [parking] | [planning] | [printing] | [programming] |
    [public] | [publishing] | [quiet] | [reasoning] | [recycling] | [roaming] | [rowing] |
    [sailing] | [sewing] | [shipping] | [shopping] | [skating] | [skiing] | [smoking] |
    [snowboarding] | [spending] | [surfing] | [teaching] | [testing] | [trading] | [training] |
    [voting] | [warming] | [washing] | [wild] | [wrestling].
noun(sg, count, _) --> [one].

% Mass nouns that take `a` after an adjective: `a great help`.
countable_if_described -->
    [air] | [anger] | [awareness] | [calm] | [confidence] | [fog] | [frost] | [growth] |
    [happiness] | [hatred] | [heat] | [help] | [hunger] | [importance] | [knowledge] | [love] |
    [mist] | [patience] | [peace] | [pride] | [rain] | [respect] | [sadness] | [sleep] | [snow] |
    [thirst] | [trust] | [warmth].

% These are mostly verbs. They form no compounds, so `the dog runs` is no noun phrase.
nominal(sg, count, thing) -->
    [bake] | [bark] | [boil] | [burn] | [buy] | [buzz] | [carry] | [catch] | [chase] | [chill] |
    [climb] | [crush] | [cry] | [dislike] | [dive] | [drag] | [draw] | [fall] | [feel] | [find] |
    [finish] | [fit] | [fix] | [frown] | [gasp] | [glow] | [go] | [grab] | [groan] | [guess] |
    [hide] | [hold] | [hunt] | [hurry] | [jog] | [jump] | [kick] | [kill] | [knock] | [laugh] |
    [leap] | [like] | [listen] | [look] | [meet] | [miss] | [move] | [must] | [nod] | [pat] |
    [peek] | [pour] | [present] | [pull] | [push] | [reach] | [read] | [rinse] | [roar] | [rub] |
    [run] | [save] | [say] | [scream] | [scrub] | [serve] | [shake] | [shave] | [shout] | [shrug] |
    [sigh] | [slip] | [smile] | [sneeze] | [sniff] | [snore] | [soak] | [spill] | [spin] | [split] |
    [spread] | [squeeze] | [start] | [stay] | [sting] | [stir] | [stretch] | [stroll] | [swap] |
    [swim] | [take] | [tease] | [think] | [thrill] | [throw] | [toss] | [try] | [twirl] | [wait] |
    [walk] | [wash] | [whisper] | [win] | [wink] | [wipe] | [yawn].

% Nouns that take a clause.
classifier(sg) -->
    [brand] | [breed] | [form] | [kind] | [piece] | [sort] | [style] | [type] | [variety].
classifier(_) --> [species].
classifier(lacks(s)) --> [species].
clausal_noun(sg, when) -->
    [afternoon] | [age] | [case] | [date] | [day] | [era] | [evening] | [hour] | [moment] |
    [month] | [morning] | [night] | [occasion] | [period] | [point] | [season] | [stage] |
    [summer] | [time] | [week] | [weekend] | [winter] | [year].
clausal_noun(sg, why) --> [reason].
clausal_noun(sg, that) -->
    [announcement] | [assumption] | [belief] | [claim] | [concern] | [conclusion] | [doubt] |
    [evidence] | [fact] | [fear] | [guarantee] | [hope] | [idea] | [impression] | [message] |
    [news] | [possibility] | [promise] | [proof] | [report] | [risk] | [rumor] | [rumour] | [sign] |
    [suggestion] | [theory] | [view].
clausal_noun(sg, to) -->
    [ability] | [agreement] | [ambition] | [application] | [attempt] | [bid] | [campaign] |
    [capacity] | [chance] | [choice] | [commitment] | [deadline] | [decision] | [desire] | [duty] |
    [effort] | [excuse] | [failure] | [goal] | [incentive] | [intention] | [invitation] | [need] |
    [obligation] | [offer] | [opportunity] | [option] | [order] | [place] | [plan] | [promise] |
    [proposal] | [reason] | [refusal] | [reminder] | [request] | [responsibility] | [right] |
    [struggle] | [tendency] | [threat] | [time] | [urge] | [warning] | [way] | [wish].
clausal_mass -->
    [courage] | [determination] | [freedom] | [need] | [permission] | [power] | [pressure] |
    [reason] | [time] | [willingness].
clausal_noun(sg, contact) -->
    [chance] | [day] | [feeling] | [minute] | [moment] | [night] | [pity] | [place] | [reason] |
    [shame] | [time] | [way] | [wonder] | [year].
clausal_noun(sg, wh) --> [clue] | [idea] | [question].

% Irregular plurals.
n(ref(analysis, s)) --> [analyses].
n(ref(appendix, s)) --> [appendices].
n(ref(axis, s)) --> [axes].
n(ref(bacterium, s)) --> [bacteria].
n(ref(basis, s)) --> [bases].
n(ref(bookshelf, s)) --> [bookshelves].
n(ref('brother-in-law', s)) --> ['brothers-in-law'].
n(ref(buffalo, s)) --> [buffalo] | [buffaloes].
n(ref(businessman, s)) --> [businessmen].
n(ref(businesswoman, s)) --> [businesswomen].
n(ref(cactus, s)) --> [cacti] | [cactuses].
n(ref(calf, s)) --> [calves].
n(ref(cameraman, s)) --> [cameramen].
n(ref(cargo, s)) --> [cargoes].
n(ref(chairman, s)) --> [chairmen].
n(ref(child, s)) --> [children].
n(ref(chili, s)) --> [chilies].
n(ref(chilli, s)) --> [chillies].
n(ref(craftsman, s)) --> [craftsmen].
n(ref(crisis, s)) --> [crises].
n(ref(criterion, s)) --> [criteria].
n(ref(curriculum, s)) --> [curricula] | [curriculums].
n(ref(deer, s)) --> [deer].
n(ref(diagnosis, s)) --> [diagnoses].
n(ref(emphasis, s)) --> [emphases].
n(ref('father-in-law', s)) --> ['fathers-in-law'].
n(ref(fireman, s)) --> [firemen].
n(ref(fish, s)) --> [fish].
n(ref(fisherman, s)) --> [fishermen].
n(ref(foot, s)) --> [feet].
n(ref(freshman, s)) --> [freshmen].
n(ref(gentleman, s)) --> [gentlemen].
n(ref(goldfish, s)) --> [goldfish].
n(ref(goose, s)) --> [geese].
n(ref(grandchild, s)) --> [grandchildren].
noun(ref(half, s)) --> [halves].
n(ref(hoof, s)) --> [hooves].
n(ref(housewife, s)) --> [housewives].
n(ref(hypothesis, s)) --> [hypotheses].
n(ref(index, s)) --> [indexes] | [indices].
n(ref(jellyfish, s)) --> [jellyfish].
n(ref(knife, s)) --> [knives].
n(ref(leaf, s)) --> [leaves].
n(ref(life, s)) --> [lives].
n(ref(loaf, s)) --> [loaves].
n(ref(mailman, s)) --> [mailmen].
n(ref(man, s)) --> [men].
n(ref(mango, s)) --> [mangoes] | [mangos].
n(ref(midwife, s)) --> [midwives].
n(ref(mosquito, s)) --> [mosquitoes].
n(ref('mother-in-law', s)) --> ['mothers-in-law'].
n(ref(mouse, s)) --> [mice].
n(ref(nucleus, s)) --> [nuclei].
n(ref(oasis, s)) --> [oases].
n(ref(ox, s)) --> [oxen].
n(ref(person, s)) --> [people].
n(ref(phenomenon, s)) --> [phenomena].
n(ref(policeman, s)) --> [policemen].
n(ref(policewoman, s)) --> [policewomen].
n(ref(postman, s)) --> [postmen].
n(ref(radius, s)) --> [radii].
n(ref(salesman, s)) --> [salesmen].
n(ref(saleswoman, s)) --> [saleswomen].
n(ref(scarf, s)) --> [scarves].
n(ref(sheep, s)) --> [sheep].
n(ref(shelf, s)) --> [shelves].
n(ref('sister-in-law', s)) --> ['sisters-in-law'].
n(ref(snowman, s)) --> [snowmen].
n(ref(spectrum, s)) --> [spectra].
n(ref(spokesman, s)) --> [spokesmen].
n(ref(spokesperson, s)) --> [spokespeople].
n(ref(spokeswoman, s)) --> [spokeswomen].
n(ref(thesis, s)) --> [theses].
n(ref(thief, s)) --> [thieves].
n(ref(tooth, s)) --> [teeth].
n(ref(tornado, s)) --> [tornadoes].
n(ref(volcano, s)) --> [volcanoes].
n(ref(wife, s)) --> [wives].
n(ref(wolf, s)) --> [wolves].
n(ref(woman, s)) --> [women].
n(lacks(s)) -->
    ['%'] | [accessibility] | [adequacy] | [affordability] | [aftermath] | [aircraft] |
    [amazement] | [anticipation] | [arson] | [astonishment] | [authentication] | [bail] | [brink] |
    [circulation] | [cm] | [combat] | [combustion] | [compatibility] | [conduct] | [consensus] |
    [contamination] | [coordination] | [credibility] | [crossroads] | [cultivation] | [custody] |
    [data] | [dedication] | [dehydration] | [determination] | [dice] | [documentation] |
    [dominance] | [dusk] | [eligibility] | [existence] | [feasibility] | [flesh] | [forefront] |
    [fuss] | [harassment] | [headquarters] | [imprisonment] | [indigestion] | [internet] |
    [irrigation] | [isolation] | [kg] | [km] | [knack] | [litigation] | [living] | [management] |
    [maturity] | [means] | [media] | [ml] | [mm] | [modesty] | [morality] | [mortality] |
    [navigation] | [nostalgia] | [offspring] | [parole] | [pence] | [percent] | [precedence] |
    [preservation] | [probation] | [profitability] | [proximity] | [rehabilitation] | [series] |
    [severity] | [shame] | [spacecraft] | [species] | [staff] | [sufficiency] | [superiority] |
    [vandalism] | [ventilation] | [vicinity] | [worth] | [yen].
noun(lacks(s)) --> [left] | [while] | [whole].
clausal_noun(lacks(s)) --> [evidence] | [news].

% ---- Adjectives. A short one takes -er and -est, a long one `more` and `most`, and some both.

adj(short, plain) -->
    [angry] | [bad] | [bald] | [bare] | [big] | [black] | [bland] | [bleak] | [blond] | [blue] |
    [blunt] | [bold] | [bossy] | [brave] | [brief] | [bright] | [brisk] | [broad] | [brown] |
    [bulky] | [bumpy] | [busy] | [calm] | [chatty] | [cheap] | [cheeky] | [chewy] | [chilly] |
    [chubby] | [classy] | [clean] | [clear] | [clever] | [close] | [cloudy] | [clumsy] | [coarse] |
    [cold] | [comfy] | [cool] | [costly] | [cosy] | [cozy] | [cranky] | [crazy] | [creamy] |
    [creepy] | [crisp] | [crispy] | [cruel] | [crunchy] | [curly] | [curt] | [curvy] | [cute] |
    [damp] | [dark] | [deadly] | [deaf] | [dear] | [deep] | [dense] | [dim] | [dirty] | [dizzy] |
    [dodgy] | [drowsy] | [drunk] | [dry] | [dull] | [dumb] | [dusty] | [early] | [easy] | [eerie] |
    [empty] | [faint] | [fair] | [fancy] | [fast] | [fat] | [fierce] | [filthy] | [fine] | [firm] |
    [fishy] | [fit] | [fizzy] | [flashy] | [flat] | [flimsy] | [fluffy] | [foggy] | [fond] |
    [frank] | [fresh] | [friendly] | [frosty] | [full] | [funny] | [fussy] | [fuzzy] | [gentle] |
    [gloomy] | [glossy] | [good] | [grand] | [grassy] | [grave] | [gray] | [greasy] | [great] |
    [greedy] | [green] | [grey] | [grim] | [gross] | [grumpy] | [guilty] | [hairy] | [handsome] |
    [handy] | [happy] | [hard] | [harsh] | [hasty] | [healthy] | [hearty] | [heavy] | [high] |
    [hilly] | [hot] | [humble] | [hungry] | [icy] | [idle] | [itchy] | [jolly] | [juicy] | [keen] |
    [kind] | [lame] | [large] | [late] | [lazy] | [leafy] | [lean] | [lengthy] | [light] |
    [likely] | [lively] | [lonely] | [long] | [loose] | [loud] | [lousy] | [lovely] | [low] |
    [lucky] | [lumpy] | [mad] | [mature] | [mean] | [meek] | [merry] | [messy] | [mighty] | [mild] |
    [misty] | [moist] | [moody] | [muddy] | [murky] | [narrow] | [nasty] | [naughty] | [near] |
    [neat] | [needy] | [new] | [nice] | [noble] | [noisy] | [nosy] | [odd] | [oily] | [old] |
    [pale] | [picky] | [pink] | [plain] | [pleasant] | [plump] | [polite] | [poor] | [posh] |
    [pretty] | [pricey] | [prompt] | [proud] | [pure] | [quick] | [quiet] | [rainy] | [rare] |
    [raw] | [ready] | [red] | [remote] | [rich] | [ripe] | [risky] | [rocky] | [roomy] | [rosy] |
    [rough] | [rowdy] | [rude] | [runny] | [rusty] | [sad] | [safe] | [salty] | [sandy] | [sane] |
    [scary] | [scruffy] | [secure] | [severe] | [shabby] | [shady] | [shaky] | [shallow] | [sharp] |
    [shiny] | [short] | [shrewd] | [shy] | [sick] | [silky] | [silly] | [simple] | [sincere] |
    [skinny] | [sleek] | [sleepy] | [slight] | [slim] | [slimy] | [slippery] | [sloppy] | [slow] |
    [small] | [smart] | [smelly] | [smoky] | [smooth] | [sneaky] | [snowy] | [snug] | [soft] |
    [soggy] | [sore] | [sorry] | [sour] | [speedy] | [spicy] | [spooky] | [sporty] | [stale] |
    [steady] | [steep] | [stern] | [sticky] | [stiff] | [stingy] | [stinky] | [stormy] | [strange] |
    [strict] | [strong] | [stuffy] | [stupid] | [sturdy] | [subtle] | [sugary] | [sunny] | [sure] |
    [sweaty] | [sweet] | [swift] | [tall] | [tame] | [tasty] | [tense] | [thick] | [thin] |
    [thirsty] | [thrifty] | [tidy] | [tight] | [tiny] | [tough] | [trendy] | [tricky] | [true] |
    [ugly] | [unhappy] | [unhealthy] | [unlikely] | [unlucky] | [untidy] | [vague] | [vast] |
    [warm] | [wavy] | [weak] | [wealthy] | [weary] | [weird] | [wet] | [white] | [wide] | [wild] |
    [windy] | [wise] | [witty] | [worthy] | [yellow] | [young] | [yummy].
adj(long, plain) -->
    [able] | [abnormal] | [aboriginal] | [abrupt] | [absent] | ['absent-minded'] | [absolute] |
    [abstract] | [absurd] | [abundant] | [abusive] | [academic] | [acceptable] | [accessible] |
    [accidental] | [accountable] | [accurate] | [accustomed] | [acidic] | [acoustic] | [active] |
    [actual] | [acute] | [adamant] | [adaptable] | [addicted] | [addictive] | [additional] |
    [adequate] | [adjacent] | [adjustable] | [administrative] | [admirable] | [admiring] |
    [adorable] | [adult] | [advanced] | [adventurous] | [adverse] | [advisable] | [aerial] |
    [aesthetic] | [affectionate] | [affirmative] | [affluent] | [affordable] | [afraid] |
    [african] | [aggressive] | [agile] | [agreeable] | [agricultural] | [aimless] | [airborne] |
    [airtight] | [alarming] | [alcoholic] | [alert] | [alien] | ['all-inclusive'] | [allergic] |
    [allied] | [alternative] | [amateur] | [amazed] | [amazing] | [ambient] | [ambiguous] |
    [ambitious] | [american] | [amiable] | [amicable] | [ample] | [amused] | [amusing] |
    [analytical] | [ancestral] | [ancient] | [angelic] | [animated] | [annoyed] | [annoying] |
    [annual] | [anonymous] | [antique] | [antisocial] | [anxious] | [apologetic] | [appalling] |
    [apparent] | [appealing] | [applicable] | [appreciative] | [apprehensive] | [appropriate] |
    [approximate] | [aquatic] | [arbitrary] | [architectural] | [arctic] | [ardent] | [arid] |
    [aromatic] | [arrogant] | [articulate] | [artificial] | [artistic] | [ashamed] | [asian] |
    [assertive] | [assorted] | [astonished] | [astonishing] | [astute] | [athletic] | [atomic] |
    [attainable] | [attentive] | [attractive] | [audacious] | [audible] | [australian] |
    [authentic] | [authoritative] | [autistic] | [automatic] | [autonomous] | [available] |
    [average] | [avid] | [aware] | [awesome] | [awful] | [awkward] | [bacterial] | [bankrupt] |
    [barren] | [basic] | [bearable] | [bearded] | [beautiful] | [beige] | [believable] | [beloved] |
    [beneficial] | [biased] | [biblical] | [bilingual] | [biodegradable] | [biological] | [bitter] |
    [bizarre] | [blank] | [blatant] | [blessed] | [blind] | [blissful] | [blonde] | [bloody] |
    [blurry] | [boiling] | [booming] | [bored] | [boring] | [bothersome] | ['brand-new'] | [brash] |
    [brazilian] | [breakable] | [breathless] | [breathtaking] | [brilliant] | [british] | [broke] |
    [brutal] | [budding] | ['built-in'] | [bustling] | [callous] | [canadian] | [candid] |
    [capable] | [captive] | [cardiac] | [carefree] | [careful] | [careless] | [caring] | [casual] |
    [categorical] | [catholic] | [cautious] | [ceaseless] | [celebrated] | [celestial] | [central] |
    [ceramic] | [certain] | [certified] | [challenging] | [chaotic] | [characteristic] |
    [charitable] | [charming] | [cheerful] | [cheerless] | [chemical] | [childish] | [chilled] |
    [chinese] | [christian] | [chronic] | [chronological] | [cinematic] | [circular] | [civic] |
    [civil] | [civilian] | [civilized] | [classic] | [classical] | [clinical] | [cluttered] |
    [coastal] | [cognitive] | [coherent] | [coincidental] | [collaborative] | [collective] |
    [colonial] | [colorful] | [colossal] | [colourful] | [comfortable] | [comic] | [comical] |
    [commendable] | [commercial] | [common] | [communal] | [communist] | [compact] | [comparable] |
    [comparative] | [compassionate] | [compatible] | [compelling] | [competent] | [competitive] |
    [complete] | [complex] | [complicated] | [complimentary] | [composite] | [comprehensible] |
    [comprehensive] | [compulsive] | [compulsory] | [computational] | [conceivable] | [conceptual] |
    [concerned] | [concise] | [conclusive] | [concrete] | [conditional] | [confident] |
    [confidential] | [conflicting] | [confused] | [confusing] | [congested] | [conscientious] |
    [conscious] | [consecutive] | [consequent] | [conservative] | [considerable] | [considerate] |
    [consistent] | [conspicuous] | [constant] | [constitutional] | [constructive] | [contagious] |
    [contemporary] | [content] | [contented] | [continental] | [continual] | [continuous] |
    [contradictory] | [contrary] | [controversial] | [convenient] | [conventional] | [convincing] |
    [cooperative] | [cordial] | [corporate] | [correct] | [corrupt] | [cosmic] | [cosmopolitan] |
    [countless] | [courageous] | [courteous] | [covert] | [cowardly] | [cramped] | [creative] |
    [credible] | [criminal] | [crimson] | [critical] | [crooked] | [crowded] | [crucial] | [crude] |
    [cryptic] | [culinary] | [cultural] | [cumulative] | [curious] | [current] | [customary] |
    [cynical] | [daily] | [damaging] | [dangerous] | [daring] | [daunting] | ['day-to-day'] |
    [dazzling] | [dead] | [deafening] | [debatable] | [deceased] | [decent] | [deceptive] |
    [decisive] | [decorative] | [dedicated] | [defective] | [defensive] | [defiant] | [deficient] |
    [definite] | [deliberate] | [delicate] | [delicious] | [delighted] | [delightful] | [deluxe] |
    [demanding] | [democratic] | [demographic] | [dental] | [dependable] | [dependent] |
    [deplorable] | [depressed] | [depressing] | [deprived] | [descriptive] | [deserted] |
    [deserving] | [desirable] | [desperate] | [destructive] | [detached] | [detailed] |
    [determined] | [devastating] | [developmental] | [devoted] | [devout] | [diabetic] |
    [diagnostic] | [diagonal] | [dietary] | [different] | [difficult] | [digestive] | [digital] |
    [dilapidated] | [diligent] | [diplomatic] | [direct] | [disabled] | [disadvantaged] |
    [disappointed] | [disappointing] | [disapproving] | [disastrous] | [discouraging] | [discreet] |
    [disgraceful] | [disgusted] | [disgusting] | [dishonest] | [dismal] | [dismissive] |
    [disorganised] | [disorganized] | [disposable] | [disproportionate] | [disrespectful] |
    [disruptive] | [dissatisfied] | [distant] | [distinct] | [distinctive] | [distraught] |
    [distressed] | [distressing] | [disturbing] | [diverse] | [divine] | [domestic] | [dominant] |
    [dormant] | [double] | [doubtful] | [drab] | [dramatic] | [drastic] | [dreadful] | [dreary] |
    [dual] | [dubious] | [due] | [durable] | [dutch] | [dutiful] | ['duty-free'] | [dynamic] |
    [dysfunctional] | [eager] | [earnest] | [earthy] | [eastern] | [easygoing] | [eccentric] |
    ['eco-friendly'] | [ecological] | [economic] | [economical] | [ecstatic] | [edible] |
    [educated] | [educational] | [effective] | [efficient] | [effortless] | [egyptian] |
    [elaborate] | [elastic] | [elderly] | [electoral] | [electric] | [electrical] | [electronic] |
    [elegant] | [elementary] | [eligible] | [elite] | [eloquent] | [elusive] | [embarrassed] |
    [embarrassing] | [eminent] | [emotional] | [emphatic] | [empirical] | [enchanting] |
    [encouraging] | [endangered] | [endless] | [enduring] | [energetic] | [engaged] | [engaging] |
    [english] | [enjoyable] | [enlightening] | [enormous] | [entertaining] | [enthusiastic] |
    [entire] | [entrepreneurial] | [enviable] | [envious] | [environmental] | [episodic] | [equal] |
    [equitable] | [equivalent] | [erratic] | [erroneous] | [essential] | [esteemed] | [eternal] |
    [ethical] | [ethnic] | [european] | [even] | [everlasting] | [everyday] | [evident] | [evil] |
    [evolutionary] | [exact] | [excellent] | [exceptional] | [excess] | [excessive] | [excited] |
    [exciting] | [exclusive] | [executive] | [exemplary] | [exempt] | [exhausted] | [exhausting] |
    [exhaustive] | [exhilarating] | [existing] | [exotic] | [expectant] | [expensive] |
    [experienced] | [experimental] | [expert] | [expired] | [explanatory] | [explicit] |
    [exploratory] | [explosive] | [exponential] | [expressive] | [exquisite] | [extensive] |
    [external] | [extinct] | [extra] | [extraordinary] | [extravagant] | [extreme] | [fabulous] |
    ['face-to-face'] | [facial] | [factual] | [faithful] | [fake] | [false] | [familiar] |
    [famous] | [fantastic] | [faraway] | [fascinated] | [fascinating] | [fashionable] | [fatal] |
    [fateful] | [faulty] | [favorable] | [favorite] | [favourable] | [favourite] | [fearful] |
    [fearless] | [fearsome] | [feasible] | [federal] | [female] | [feminine] | [fertile] |
    [fervent] | [festive] | [feverish] | [fictional] | [fictitious] | [fiery] | [figurative] |
    [final] | [financial] | [finite] | ['first-class'] | [firsthand] | [fiscal] | [flagrant] |
    [flammable] | [flattering] | [flawless] | [fleeting] | [flexible] | [floral] | [fluent] |
    [fluid] | [flustered] | [foolish] | [foolproof] | [forceful] | [forcible] | [foreign] |
    [foreseeable] | [forgetful] | [formal] | [formidable] | [forthcoming] | [fortunate] |
    [fragile] | [fragrant] | [frail] | [frantic] | [fraudulent] | [free] | [freelance] |
    [freezing] | [french] | [frequent] | [frightened] | [frightening] | [frugal] | [fruitful] |
    [frustrated] | [frustrating] | [fulfilling] | ['full-time'] | [fun] | [functional] |
    [fundamental] | [furious] | [furnished] | [furtive] | [futile] | [future] | [futuristic] |
    [gay] | [general] | [generic] | [generous] | [genetic] | [genuine] | [geographical] |
    [geological] | [geometric] | [german] | [ghostly] | [giant] | [gifted] | [gigantic] | [glad] |
    [glamorous] | [gleeful] | [global] | [glorious] | ['gluten-free'] | [golden] | [gorgeous] |
    [gourmet] | [governmental] | [graceful] | [gracious] | [gradual] | [grammatical] | [grateful] |
    [greek] | [gripping] | [groundbreaking] | [grown] | ['grown-up'] | [grudging] | [gruesome] |
    [gullible] | [habitual] | [handmade] | [haphazard] | [hardworking] | [harmful] | [harmless] |
    [hateful] | [hazardous] | [heartbreaking] | [heartbroken] | [heartfelt] | [heartless] |
    [heavenly] | [hectic] | [helpful] | [helpless] | [hereditary] | [heroic] | [hesitant] |
    [hideous] | ['high-tech'] | [hilarious] | [historic] | [historical] | [hollow] | [holy] |
    [homeless] | [homemade] | [homesick] | [honest] | [honorable] | [honourable] | [hopeful] |
    [hopeless] | [horizontal] | [horrible] | [horrific] | [horrified] | [horrifying] |
    [hospitable] | [hostile] | [hourly] | [huge] | [human] | [humane] | [humanitarian] | [humid] |
    [humiliating] | [humorous] | [hurried] | [hygienic] | [hypothetical] | [hysterical] | [ideal] |
    [idealistic] | [identical] | [ideological] | [idyllic] | [ignorant] | [ill] | [illegal] |
    [illegible] | [illicit] | [illiterate] | [illogical] | [imaginary] | [imaginative] |
    [immaculate] | [immature] | [immediate] | [immense] | [imminent] | [immoral] | [immune] |
    [impartial] | [impatient] | [impeccable] | [impending] | [imperative] | [imperceptible] |
    [imperfect] | [imperial] | [impersonal] | [implausible] | [implicit] | [impolite] |
    [important] | [impossible] | [impractical] | [impressed] | [impressive] | [improbable] |
    [improper] | [improvised] | [impulsive] | ['in-person'] | [inaccessible] | [inaccurate] |
    [inactive] | [inadequate] | [inadvertent] | [inappropriate] | [inaudible] | [inaugural] |
    [incapable] | [incessant] | [incidental] | [inclusive] | [incoming] | [incompatible] |
    [incompetent] | [incomplete] | [inconclusive] | [inconsiderate] | [inconsistent] |
    [inconspicuous] | [inconvenient] | [incorrect] | [incredible] | [incurable] | [indebted] |
    [indecisive] | [indefinite] | [independent] | [indian] | [indifferent] | [indigenous] |
    [indignant] | [indirect] | [indispensable] | [individual] | [indoor] | [industrial] |
    [inedible] | [ineffective] | [inefficient] | [ineligible] | [inevitable] | [inexpensive] |
    [inexperienced] | [inexplicable] | [infamous] | [infectious] | [inferior] | [infinite] |
    [inflatable] | [inflexible] | [influential] | [informal] | [informative] | [infuriating] |
    [ingenious] | [inherent] | [inhumane] | [initial] | [inland] | [innocent] | [innovative] |
    [inquisitive] | [insane] | [insecure] | [insensitive] | [insightful] | [insignificant] |
    [insistent] | [inspirational] | [inspiring] | [instant] | [instinctive] | [institutional] |
    [instrumental] | [insufficient] | [insulting] | [intact] | [integral] | [intellectual] |
    [intelligent] | [intelligible] | [intense] | [intensive] | [intentional] | [interactive] |
    [interested] | [interesting] | [intermediate] | [intermittent] | [internal] | [international] |
    [intimate] | [intolerable] | [intricate] | [intriguing] | [intrinsic] | [intrusive] |
    [intuitive] | [invalid] | [invaluable] | [invariable] | [inventive] | [investigative] |
    [invisible] | [inviting] | [inward] | [irish] | [ironic] | [irrational] | [irregular] |
    [irrelevant] | [irreplaceable] | [irresistible] | [irresponsible] | [irreversible] |
    [irritable] | [irritated] | [irritating] | [islamic] | [isolated] | [italian] | [japanese] |
    [jealous] | [jewish] | [jobless] | [joyful] | [jubilant] | [judicial] | [junior] | [juvenile] |
    [knowledgeable] | [korean] | [laborious] | [lacking] | ['laid-back'] | ['last-minute'] |
    [lasting] | [latin] | [lavish] | [lawful] | [leading] | ['left-handed'] | [legal] |
    [legendary] | [legible] | [legislative] | [legitimate] | [lenient] | [lethal] | [lethargic] |
    [liable] | [liberal] | [lifeless] | [lifelong] | [lightweight] | [likable] | [likeable] |
    [limited] | [linear] | [linguistic] | [liquid] | [literal] | [literary] | [literate] |
    [little] | [local] | [logical] | [logistical] | ['long-distance'] | ['long-term'] | [longtime] |
    [lovable] | [loving] | [loyal] | [lucid] | [lucrative] | [ludicrous] | [lukewarm] | [lunar] |
    [lush] | [luxurious] | [magical] | [magnetic] | [magnificent] | [mainstream] | [majestic] |
    [makeshift] | [male] | [malicious] | [malignant] | [manageable] | [managerial] | [mandatory] |
    [manual] | [marginal] | [marine] | [maritime] | [marvellous] | [marvelous] | [masculine] |
    [massive] | [material] | [maternal] | [mathematical] | [meaningful] | [meaningless] |
    [measurable] | [mechanical] | [median] | [medical] | [medieval] | [mediocre] | [mediterranean] |
    [medium] | [melancholy] | [memorable] | [mental] | [merciful] | ['messed-up'] | [metallic] |
    [methodical] | [meticulous] | [metric] | [metropolitan] | [mexican] | [microscopic] |
    ['middle-aged'] | [midweek] | [militant] | [military] | ['mind-blowing'] | [mindful] |
    [mindless] | [miniature] | [minimal] | [minor] | [miraculous] | [miscellaneous] |
    [mischievous] | [miserable] | [misguided] | [misleading] | [missing] | [mistaken] | [mobile] |
    [moderate] | [modern] | [modest] | [molecular] | [momentary] | [momentous] | [monetary] |
    [monotonous] | [monstrous] | [monthly] | [monumental] | [moral] | [mortal] | [motionless] |
    [motivated] | [mouldy] | [mountainous] | [mournful] | [moving] | [multicultural] |
    [multinational] | [multiple] | [mundane] | [municipal] | [muscular] | [musical] | [muslim] |
    [mutual] | [mysterious] | [mythical] | [naive] | [naked] | [nasal] | [national] | [nationwide] |
    [native] | [natural] | [nauseous] | [naval] | [nearby] | [necessary] | [needless] | [negative] |
    [negligent] | [negligible] | [negotiable] | [neighboring] | [neighbouring] | [nervous] |
    [neurological] | [neutral] | [nightly] | [nocturnal] | [nominal] | [nonexistent] | [nonprofit] |
    [nonstop] | [normal] | [northeastern] | [northern] | [northwestern] | [nostalgic] | [notable] |
    [noteworthy] | [noticeable] | [notorious] | [nourishing] | [novel] | [nuclear] | [numb] |
    [numerical] | [numerous] | [nutritional] | [nutritious] | [obedient] | [obese] | [objective] |
    [obligatory] | [oblivious] | [obscure] | [observant] | [obsessed] | [obsolete] | [obstinate] |
    [obvious] | [occasional] | [occupational] | [oceanic] | ['off-peak'] | ['off-site'] |
    [offensive] | [official] | [offline] | [offshore] | [ok] | [okay] | ['old-fashioned'] |
    ['old-school'] | [olympic] | [ominous] | ['on-site'] | ['one-on-one'] | ['one-way'] |
    [ongoing] | [online] | [opaque] | [open] | ['open-minded'] | [operational] | [opposite] |
    [oppressive] | [optical] | [optimal] | [optimistic] | [optional] | [oral] | [orange] |
    [orbital] | [orderly] | [ordinary] | [organic] | [organisational] | [organizational] |
    [original] | [ornate] | [orthodox] | [outdated] | [outdoor] | [outgoing] | [outrageous] |
    [outspoken] | [outstanding] | [outward] | [oval] | [overcast] | [overcrowded] | [overdue] |
    [overjoyed] | [overnight] | [overpriced] | [overrated] | [overseas] | [oversized] | [overt] |
    [overweight] | [overwhelmed] | [overwhelming] | [painful] | [painless] | [painstaking] |
    [parallel] | [paranoid] | [parental] | [parliamentary] | ['part-time'] | [partial] |
    [particular] | [passionate] | [passive] | [past] | [paternal] | [pathetic] | [patient] |
    [patriotic] | [payable] | [peaceful] | [peculiar] | [pending] | [perceptive] | [perfect] |
    [perilous] | [periodic] | [perishable] | [permanent] | [permissible] | [perpendicular] |
    [perpetual] | [persistent] | [personal] | [persuasive] | [pessimistic] | [pharmaceutical] |
    [phenomenal] | [philosophical] | [photographic] | [physical] | [picturesque] | [pitiful] |
    [pivotal] | [placid] | [planetary] | [plausible] | [playful] | [pleased] | [plentiful] |
    [plural] | [poetic] | [poignant] | [pointless] | [poisonous] | [polar] | [polish] |
    [political] | [popular] | [portable] | [portuguese] | [positive] | [possessive] | [possible] |
    [postal] | [potent] | [potential] | [powerful] | [powerless] | [practical] | [pragmatic] |
    [precarious] | [preceding] | [precious] | [precise] | [predictable] | [predominant] |
    [preferable] | [pregnant] | [prehistoric] | [preliminary] | [premature] | [prepaid] |
    [present] | [presidential] | [prestigious] | [presumptuous] | [prevalent] | [preventable] |
    [preventive] | [previous] | [priceless] | [primary] | [primitive] | [prior] | [pristine] |
    [private] | [privileged] | [proactive] | [probable] | [problematic] | [procedural] |
    [prodigious] | [productive] | [professional] | [proficient] | [profitable] | [profound] |
    [profuse] | [progressive] | [prolific] | [prolonged] | [prominent] | [promising] |
    [promotional] | [prone] | [proper] | [proportional] | [prospective] | [prosperous] |
    [protective] | [protestant] | [provincial] | [provisional] | [provocative] | [prudent] |
    [psychiatric] | [psychological] | [public] | [punctual] | [punitive] | [purple] | [purposeful] |
    [puzzled] | [puzzling] | [quaint] | [qualified] | [quarterly] | [questionable] | [quirky] |
    [racial] | [racist] | [radiant] | [radical] | [radioactive] | [rampant] | [random] | [rapid] |
    [rational] | [ravenous] | [readable] | ['ready-made'] | [real] | ['real-life'] | [realistic] |
    [reasonable] | [reassuring] | [rebellious] | [recent] | [receptive] | [reckless] | [reclusive] |
    [recreational] | [rectangular] | [recyclable] | [redundant] | [refined] | [reflective] |
    [refreshing] | [refundable] | [regional] | [regretful] | [regrettable] | [regular] |
    [regulatory] | [related] | [relative] | [relaxed] | [relaxing] | [relentless] | [relevant] |
    [reliable] | [relieved] | [religious] | [reluctant] | [remaining] | [remarkable] |
    [reminiscent] | [removable] | [renewable] | [renowned] | [repetitive] | [replaceable] |
    [representative] | [repulsive] | [reputable] | [resentful] | [reserved] | [residential] |
    [residual] | [resilient] | [resistant] | [resolute] | [resourceful] | [respectable] |
    [respectful] | [respective] | [respiratory] | [responsible] | [responsive] | [restful] |
    [restless] | [restrictive] | [retired] | [reusable] | [reverse] | [reversible] | [revolting] |
    [revolutionary] | [rewarding] | [rhythmic] | [ridiculous] | [right] | [righteous] | [rightful] |
    [rigid] | [rigorous] | [robust] | [roman] | [romantic] | [rotten] | [round] | [routine] |
    [royal] | [rueful] | [rugged] | ['run-down'] | [rural] | [russian] | [rustic] | [ruthless] |
    [sacred] | [salaried] | [sanitary] | [sarcastic] | [satisfactory] | [satisfied] | [satisfying] |
    [savage] | [savory] | [savoury] | [scandalous] | [scarce] | [scared] | [scarlet] | [scattered] |
    [scenic] | [sceptical] | [scientific] | [scorching] | [scornful] | [scottish] | [scrupulous] |
    [seamless] | [seasick] | [seasonal] | [seated] | [secluded] | ['second-hand'] | [secondary] |
    [secret] | [secretive] | [secular] | [seismic] | [selective] | ['self-conscious'] |
    ['self-employed'] | [selfish] | [selfless] | [semantic] | [senior] | [sensational] |
    [senseless] | [sensible] | [sensitive] | [sensory] | [sentimental] | [separate] | [serene] |
    [serious] | [sexual] | [shameful] | [sheepish] | [sheltered] | [shocked] | [shocking] |
    ['short-term'] | [significant] | [silent] | [similar] | [simplistic] | [simultaneous] |
    [sinful] | [single] | [singular] | [sinister] | [situated] | [skeletal] | [skeptical] |
    [skilful] | [skilled] | [skillful] | [slanted] | [sleepless] | [sleeveless] | [slender] |
    [sluggish] | ['smoke-free'] | [smug] | [snobbish] | ['so-so'] | [sober] | [sociable] |
    [social] | [socialist] | [solar] | [solemn] | [solid] | [solitary] | [soluble] | [soothing] |
    [sophisticated] | [southeastern] | [southern] | [southwestern] | [spacious] | [spanish] |
    [spare] | [sparse] | [spatial] | [special] | [specialised] | [specialized] | [specific] |
    [spectacular] | [speculative] | [speechless] | [spirited] | [spiritual] | [spiteful] |
    [splendid] | [spontaneous] | [sporadic] | [spotless] | [square] | [stable] | [stagnant] |
    [stainless] | [standard] | [startling] | ['state-of-the-art'] | [static] | [stationary] |
    [statistical] | [staunch] | [stealthy] | [stellar] | [sterile] | [stimulating] | [straight] |
    [straightforward] | [stranded] | [strategic] | [strenuous] | [stressed] | [stressful] |
    [striking] | [structural] | [stubborn] | [stunned] | [stunning] | [stylish] | [stylistic] |
    [subconscious] | [subjective] | [submissive] | [subsequent] | [substantial] | [substantive] |
    [subtropical] | [suburban] | [successful] | [successive] | [succinct] | [sudden] |
    [sufficient] | ['sugar-free'] | [suitable] | [sullen] | [sunburnt] | [superb] | [superficial] |
    [superior] | [supernatural] | [superstitious] | [supplementary] | [supportive] | [supreme] |
    [surgical] | [surplus] | [surprised] | [surprising] | [surreal] | [surrounding] |
    [susceptible] | [suspicious] | [sustainable] | [swedish] | [swiss] | [swollen] | [symbolic] |
    [sympathetic] | [syntactic] | [synthetic] | [systematic] | [tactful] | [tactical] | [talented] |
    [talkative] | [tangible] | [tasteful] | [tasteless] | [taxable] | [teal] | [tearful] |
    [technical] | [technological] | [tectonic] | [tedious] | [teenage] | [temperate] | [temporary] |
    [tempting] | [tenacious] | [tender] | [tentative] | [terrible] | [terrific] | [terrified] |
    [terrifying] | [territorial] | [textual] | [thai] | [thankful] | [theatrical] | [theoretical] |
    [therapeutic] | [thermal] | [thorny] | [thorough] | [thoughtful] | [thoughtless] | [thrilled] |
    [thrilling] | [tidal] | [timeless] | [timely] | [timid] | [tired] | [tireless] | [tiring] |
    [tolerable] | [tolerant] | [total] | [touching] | [toxic] | [traditional] | [tragic] |
    [tranquil] | [transparent] | [traumatic] | [treacherous] | [tremendous] | [triangular] |
    [tribal] | [triple] | [triumphant] | [trivial] | [tropical] | [troubled] | [troublesome] |
    [trustworthy] | [truthful] | [turbulent] | [turkish] | [turquoise] | ['two-way'] | [typical] |
    [ultimate] | [unable] | [unacceptable] | [unaffected] | [unambiguous] | [unanimous] |
    [unanswered] | [unattended] | [unattractive] | [unauthorized] | [unavailable] | [unavoidable] |
    [unaware] | [unbearable] | [unbeaten] | [unbelievable] | [unbiased] | [unborn] | [unbroken] |
    [uncanny] | [uncertain] | [unchanged] | [unclear] | [uncomfortable] | [uncommon] |
    [unconscious] | [uncontrollable] | [uncooked] | [undecided] | [undefined] | [undeniable] |
    [underage] | [underground] | [underlying] | [underrated] | [understandable] | [undesirable] |
    [undisturbed] | [uneasy] | [uneducated] | [unemotional] | [unemployed] | [unequal] |
    [unethical] | [uneven] | [unexpected] | [unexplained] | [unfair] | [unfamiliar] | [unfinished] |
    [unfit] | [unforeseen] | [unforgettable] | [unforgivable] | [unfortunate] | [unfriendly] |
    [ungrateful] | [unharmed] | [unheard] | [unhelpful] | [unhurt] | [unidentified] | [uniform] |
    [unimaginable] | [unimportant] | [unimpressed] | [unintentional] | [uninterested] |
    [uninteresting] | [uninvited] | [unique] | [universal] | [unjust] | [unkind] | [unknown] |
    [unlawful] | [unlimited] | [unmarried] | [unmatched] | [unmistakable] | [unnamed] |
    [unnatural] | [unnecessary] | [unnoticed] | [unoccupied] | [unofficial] | [unopened] |
    [unpaid] | [unplanned] | [unpleasant] | [unpopular] | [unprecedented] | [unpredictable] |
    [unprepared] | [unproductive] | [unprofessional] | [unprotected] | [unqualified] |
    [unquestionable] | [unread] | [unreal] | [unrealistic] | [unreasonable] | [unrelated] |
    [unreliable] | [unresolved] | [unruly] | [unsafe] | [unsatisfactory] | [unscheduled] |
    [unseen] | [unsettled] | [unsolved] | [unspoken] | [unstable] | [unsteady] | [unsuccessful] |
    [unsuitable] | [unsupervised] | [unsure] | [unsustainable] | [untested] | [unthinkable] |
    [untouched] | [untreated] | [untrue] | [unusable] | [unused] | [unusual] | [unwanted] |
    [unwelcome] | [unwell] | [unwilling] | [unwise] | [unwritten] | ['up-to-date'] | [upbeat] |
    [upcoming] | [uplifting] | [upmarket] | [upright] | [upscale] | [upset] | [urban] | [urgent] |
    [usable] | [useful] | [useless] | ['user-friendly'] | [usual] | [vacant] | [vain] | [valid] |
    [valuable] | [variable] | [various] | [vegan] | [vegetarian] | [vehement] | [vengeful] |
    [verbal] | [versatile] | [vertical] | [veterinary] | [viable] | [vibrant] | [vicious] |
    [victorian] | [victorious] | [vietnamese] | [vigilant] | [vigorous] | [vindictive] | [vintage] |
    [violent] | [violet] | [viral] | [virtual] | [virtuous] | [visible] | [visual] | [vital] |
    [vivid] | [vocal] | [volatile] | [volcanic] | [voluntary] | [vulgar] | [vulnerable] | [wary] |
    [washable] | [wasteful] | [watchful] | [waterproof] | [watery] | [weatherproof] | [weekly] |
    [weightless] | [welcome] | [welcoming] | ['well-behaved'] | ['well-known'] | ['well-paid'] |
    [welsh] | [western] | [wholehearted] | [wholesale] | [wholesome] | [wicked] | [widespread] |
    [willing] | [wintry] | [wireless] | [wistful] | [wonderful] | [wooden] | [woolen] | [woollen] |
    [workable] | ['world-class'] | ['world-famous'] | [worldwide] | ['worn-out'] | [worried] |
    [worrying] | [worthless] | [worthwhile] | ['would-be'] | [wretched] | [wrinkled] | [wrong] |
    [wrongful] | [yearly] | [youthful] | [zealous].
short_or_long -->
    [angry] | [busy] | [clear] | [clever] | [costly] | [cruel] | [fair] | [fond] | [friendly] |
    [gentle] | [handsome] | [happy] | [healthy] | [keen] | [likely] | [lively] | [lonely] |
    [lovely] | [mature] | [narrow] | [pleasant] | [polite] | [proud] | [quiet] | [ready] |
    [remote] | [risky] | [secure] | [severe] | [shallow] | [simple] | [sincere] | [strict] |
    [stupid] | [subtle] | [sure] | [tense] | [true] | [unlikely] | [wealthy] | [worthy].

% Those that make no adverb in -ly.
adj(lacks(ly)) -->
    [aboriginal] | [absent] | ['absent-minded'] | [abusive] | [accessible] | [accountable] |
    [accustomed] | [acidic] | [acoustic] | [adaptable] | [addicted] | [addictive] | [adjacent] |
    [adjustable] | [administrative] | [adult] | [advanced] | [adventurous] | [adverse] |
    [advisable] | [aerial] | [aesthetic] | [affluent] | [affordable] | [afraid] | [african] |
    [agile] | [agricultural] | [airborne] | [airtight] | [alcoholic] | [alert] | [alien] |
    ['all-inclusive'] | [allergic] | [allied] | [alternative] | [amateur] | [amazed] | [ambient] |
    [american] | [amused] | [ancestral] | [ancient] | [annoyed] | [annual] | [antique] |
    [antisocial] | [appalling] | [appealing] | [applicable] | [aquatic] | [architectural] |
    [arctic] | [arid] | [aromatic] | [articulate] | [ashamed] | [asian] | [assorted] |
    [astonished] | [athletic] | [atomic] | [attainable] | [australian] | [authoritative] |
    [autistic] | [autonomous] | [available] | [average] | [aware] | [awesome] | [bacterial] |
    [bald] | [bankrupt] | [bare] | [barren] | [bearable] | [bearded] | [beige] | [believable] |
    [beloved] | [biased] | [biblical] | [big] | [bilingual] | [biodegradable] | [biological] |
    [black] | [bland] | [blank] | [bleak] | [blessed] | [blond] | [blonde] | [bloody] | [blue] |
    [blurry] | [boiling] | [booming] | [bored] | [bossy] | [bothersome] | ['brand-new'] |
    [brazilian] | [breakable] | [breathtaking] | [british] | [broke] | [brown] | [budding] |
    ['built-in'] | [bulky] | [bumpy] | [bustling] | [canadian] | [captive] | [cardiac] |
    [carefree] | [caring] | [catholic] | [celebrated] | [celestial] | [ceramic] | [certified] |
    [challenging] | [chaotic] | [characteristic] | [charitable] | [chatty] | [chewy] | [chilled] |
    [chilly] | [chinese] | [christian] | [chubby] | [cinematic] | [circular] | [civic] | [civil] |
    [civilian] | [civilized] | [classic] | [classy] | [clinical] | [cloudy] | [cluttered] |
    [coastal] | [cognitive] | [collaborative] | [colonial] | [colorful] | [colourful] | [comfy] |
    [communal] | [communist] | [compact] | [compatible] | [complex] | [complicated] |
    [complimentary] | [composite] | [comprehensible] | [compulsory] | [computational] |
    [concerned] | [concrete] | [conflicting] | [confused] | [congested] | [constitutional] |
    [contagious] | [contemporary] | [content] | [continental] | [contradictory] | [contrary] |
    [corporate] | [corrupt] | [cosmic] | [cosmopolitan] | [costly] | [countless] | [cowardly] |
    [cramped] | [cranky] | [creamy] | [creepy] | [crimson] | [crispy] | [crooked] | [crowded] |
    [crunchy] | [culinary] | [curly] | [curvy] | [customary] | [cute] | [daily] | [damaging] |
    [damp] | [daring] | [daunting] | ['day-to-day'] | [dazzling] | [dead] | [deadly] | [deaf] |
    [deafening] | [debatable] | [deceased] | [decorative] | [dedicated] | [defective] |
    [deficient] | [delighted] | [deluxe] | [demanding] | [demographic] | [dental] | [dependent] |
    [depressed] | [deprived] | [descriptive] | [deserted] | [deserving] | [desirable] | [detached] |
    [detailed] | [determined] | [developmental] | [devoted] | [diabetic] | [diagnostic] |
    [dietary] | [difficult] | [digestive] | [dilapidated] | [dirty] | [disabled] | [disadvantaged] |
    [disappointed] | [discouraging] | [disgusted] | [disorganised] | [disorganized] | [disposable] |
    [disruptive] | [dissatisfied] | [distraught] | [distressed] | [distressing] | [diverse] |
    [dizzy] | [dodgy] | [dominant] | [dormant] | [double] | [drab] | [dreary] | [drowsy] | [drunk] |
    [dry] | [dual] | [dubious] | [due] | [dumb] | [durable] | [dusty] | [dutch] | ['duty-free'] |
    [dysfunctional] | [early] | [earthy] | [eastern] | [easygoing] | [eccentric] |
    ['eco-friendly'] | [ecological] | [edible] | [educated] | [egyptian] | [elastic] | [elderly] |
    [electoral] | [elementary] | [eligible] | [elite] | [elusive] | [embarrassed] | [enchanting] |
    [endangered] | [enduring] | [engaged] | [engaging] | [english] | [enlightening] |
    [entertaining] | [entrepreneurial] | [envious] | [episodic] | [equivalent] | [erroneous] |
    [esteemed] | [european] | [everlasting] | [everyday] | [evil] | [evolutionary] | [excess] |
    [executive] | [exemplary] | [exempt] | [exhausted] | [exhausting] | [exhilarating] |
    [existing] | [exotic] | [expectant] | [experienced] | [expert] | [expired] | [explanatory] |
    [exploratory] | [explosive] | [extinct] | [extra] | ['face-to-face'] | [facial] | [fake] |
    [familiar] | [fancy] | [faraway] | [fascinated] | [fascinating] | [fast] | [fat] | [fateful] |
    [faulty] | [favorite] | [favourite] | [fearsome] | [feasible] | [female] | [feminine] |
    [fertile] | [festive] | [fictional] | [fictitious] | [fiery] | [filthy] | [finite] |
    ['first-class'] | [firsthand] | [fiscal] | [fishy] | [fit] | [fizzy] | [flammable] | [flashy] |
    [flattering] | [fleeting] | [flimsy] | [floral] | [fluffy] | [fluid] | [flustered] | [foggy] |
    [foolproof] | [foreign] | [foreseeable] | [forgetful] | [forthcoming] | [fragile] | [fragrant] |
    [frail] | [fraudulent] | [freelance] | [freezing] | [french] | [friendly] | [frightened] |
    [frosty] | [frugal] | [frustrated] | [fulfilling] | ['full-time'] | [fun] | [funny] |
    [furnished] | [fussy] | [futile] | [future] | [futuristic] | [gay] | [generic] | [geological] |
    [geometric] | [german] | [ghostly] | [giant] | [gifted] | [gigantic] | [glamorous] | [glossy] |
    ['gluten-free'] | [golden] | [good] | [gourmet] | [governmental] | [grassy] | [gray] |
    [greasy] | [greek] | [green] | [grey] | [gripping] | [groundbreaking] | [grown] | ['grown-up'] |
    [gruesome] | [gullible] | [hairy] | [handmade] | [hard] | [hardworking] | [hazardous] |
    [heartbreaking] | [heartbroken] | [heartfelt] | [heavenly] | [hectic] | [hereditary] |
    [hideous] | ['high-tech'] | [hilly] | [hollow] | [holy] | [homeless] | [homemade] | [homesick] |
    [horrific] | [horrified] | [horrifying] | [hospitable] | [hostile] | [hourly] | [human] |
    [humane] | [humanitarian] | [humid] | [humiliating] | [hygienic] | [icy] | [idealistic] |
    [ideological] | [idyllic] | [ignorant] | [ill] | [illegible] | [illicit] | [illiterate] |
    [illogical] | [imaginary] | [immature] | [imminent] | [immoral] | [immune] | [impending] |
    [imperative] | [imperial] | [impractical] | [impressed] | [improvised] | ['in-person'] |
    [inaccessible] | [inactive] | [inaudible] | [inaugural] | [incapable] | [inclusive] |
    [incoming] | [incompatible] | [incompetent] | [incomplete] | [inconclusive] | [inconsiderate] |
    [incurable] | [indebted] | [indecisive] | [indian] | [indigenous] | [indispensable] | [indoor] |
    [inedible] | [ineffective] | [inefficient] | [ineligible] | [inexperienced] | [infamous] |
    [infectious] | [inferior] | [inflatable] | [inflexible] | [influential] | [informative] |
    [infuriating] | [inland] | [innovative] | [inquisitive] | [insecure] | [insightful] |
    [insignificant] | [inspirational] | [inspiring] | [institutional] | [instrumental] |
    [insulting] | [intact] | [integral] | [interested] | [intermediate] | [intolerable] |
    [intricate] | [intriguing] | [intrusive] | [invalid] | [invaluable] | [inventive] |
    [investigative] | [inviting] | [irish] | [irrelevant] | [irreplaceable] | [irresistible] |
    [irritable] | [irritated] | [islamic] | [isolated] | [italian] | [itchy] | [japanese] |
    [jewish] | [jobless] | [jolly] | [judicial] | [juicy] | [junior] | [juvenile] |
    [knowledgeable] | [korean] | [lacking] | ['laid-back'] | [lame] | ['last-minute'] | [lasting] |
    [latin] | [lawful] | [leading] | [leafy] | [lean] | ['left-handed'] | [legendary] | [legible] |
    [legislative] | [lengthy] | [lethal] | [liable] | [lifeless] | [lifelong] | [lightweight] |
    [likable] | [likeable] | [likely] | [limited] | [linear] | [linguistic] | [liquid] |
    [literary] | [literate] | [little] | [lively] | [logistical] | [lonely] | [long] |
    ['long-distance'] | ['long-term'] | [longtime] | [lousy] | [lovable] | [lovely] | [low] |
    [lucrative] | [lukewarm] | [lumpy] | [lunar] | [lush] | [magnetic] | [mainstream] | [majestic] |
    [makeshift] | [male] | [malignant] | [managerial] | [mandatory] | [marine] | [maritime] |
    [masculine] | [maternal] | [mature] | [mean] | [meaningless] | [median] | [medieval] |
    [mediocre] | [mediterranean] | [medium] | [melancholy] | ['messed-up'] | [metallic] | [metric] |
    [metropolitan] | [mexican] | [microscopic] | ['middle-aged'] | [midweek] | [mighty] |
    [militant] | [military] | ['mind-blowing'] | [miniature] | [minimal] | [minor] |
    [miscellaneous] | [misguided] | [misleading] | [missing] | [misty] | [mobile] | [modern] |
    [moist] | [molecular] | [momentous] | [monetary] | [monstrous] | [monthly] | [monumental] |
    [moody] | [mortal] | [motionless] | [motivated] | [mouldy] | [mountainous] | [moving] |
    [muddy] | [multicultural] | [multinational] | [multiple] | [mundane] | [municipal] | [murky] |
    [muscular] | [muslim] | [mythical] | [naked] | [nasal] | [nationwide] | [native] | [naughty] |
    [nauseous] | [naval] | [near] | [nearby] | [needy] | [negligible] | [negotiable] |
    [neighboring] | [neighbouring] | [neurological] | [nightly] | [nocturnal] | [nonexistent] |
    [nonprofit] | [nonstop] | [northeastern] | [northern] | [northwestern] | [nostalgic] | [nosy] |
    [noteworthy] | [nourishing] | [novel] | [nuclear] | [numb] | [numerous] | [nutritional] |
    [nutritious] | [obese] | [obligatory] | [oblivious] | [obscure] | [observant] | [obsessed] |
    [obsolete] | [occupational] | [oceanic] | ['off-peak'] | ['off-site'] | [offline] | [offshore] |
    [oily] | [ok] | [okay] | [old] | ['old-fashioned'] | ['old-school'] | [olympic] | ['on-site'] |
    ['one-on-one'] | ['one-way'] | [ongoing] | [online] | [opaque] | ['open-minded'] |
    [operational] | [opposite] | [oppressive] | [optical] | [orange] | [orbital] | [orderly] |
    [organisational] | [organizational] | [ornate] | [orthodox] | [outdated] | [outdoor] |
    [outgoing] | [outspoken] | [outstanding] | [oval] | [overcast] | [overcrowded] | [overdue] |
    [overjoyed] | [overnight] | [overpriced] | [overrated] | [overseas] | [oversized] |
    [overweight] | [overwhelmed] | [pale] | [parallel] | [paranoid] | [parental] | [parliamentary] |
    ['part-time'] | [past] | [paternal] | [pathetic] | [patriotic] | [payable] | [pending] |
    [perishable] | [permissible] | [perpendicular] | [pharmaceutical] | [phenomenal] |
    [philosophical] | [photographic] | [picky] | [picturesque] | [pink] | [pivotal] | [planetary] |
    [plausible] | [pleased] | [plentiful] | [plump] | [plural] | [poisonous] | [polar] | [polish] |
    [portable] | [portuguese] | [posh] | [possessive] | [postal] | [potent] | [powerless] |
    [preceding] | [precious] | [pregnant] | [prehistoric] | [preliminary] | [premature] |
    [prepaid] | [present] | [presidential] | [prestigious] | [pretty] | [prevalent] |
    [preventable] | [preventive] | [priceless] | [pricey] | [primitive] | [prior] | [pristine] |
    [privileged] | [problematic] | [procedural] | [prolific] | [prolonged] | [promising] |
    [promotional] | [prone] | [prospective] | [prosperous] | [protestant] | [provincial] |
    [psychiatric] | [punitive] | [purple] | [puzzled] | [puzzling] | [qualified] | [quarterly] |
    [questionable] | [quirky] | [racial] | [racist] | [radioactive] | [rainy] | [rampant] | [raw] |
    [readable] | ['ready-made'] | [real] | ['real-life'] | [rebellious] | [receptive] |
    [reclusive] | [recreational] | [rectangular] | [recyclable] | [red] | [redundant] | [refined] |
    [refundable] | [regulatory] | [related] | [relaxed] | [relaxing] | [relevant] | [relieved] |
    [remaining] | [reminiscent] | [removable] | [renewable] | [renowned] | [repetitive] |
    [replaceable] | [representative] | [reputable] | [reserved] | [residential] | [residual] |
    [resilient] | [resistant] | [respiratory] | [responsive] | [restful] | [retired] | [reusable] |
    [reverse] | [reversible] | [revolting] | [revolutionary] | [rewarding] | [right] | [rightful] |
    [ripe] | [risky] | [rocky] | [roman] | [roomy] | [rosy] | [rotten] | [round] | [rowdy] |
    [rugged] | ['run-down'] | [runny] | [rural] | [russian] | [rustic] | [rusty] | [sacred] |
    [salaried] | [salty] | [sandy] | [sanitary] | [satisfied] | [satisfying] | [savory] |
    [savoury] | [scandalous] | [scarce] | [scared] | [scarlet] | [scary] | [scattered] | [scenic] |
    [scorching] | [scottish] | [scruffy] | [seasick] | [seated] | [secluded] | ['second-hand'] |
    [secondary] | [secretive] | [secular] | [seismic] | ['self-conscious'] | ['self-employed'] |
    [senior] | [sensational] | [senseless] | [sensory] | [sexual] | [shady] | [shallow] |
    [sheltered] | [shiny] | [shocked] | ['short-term'] | [sick] | [silky] | [silly] | [single] |
    [singular] | [sinister] | [situated] | [skeletal] | [skilled] | [skinny] | [slanted] | [sleek] |
    [sleepless] | [sleeveless] | [slender] | [slim] | [slimy] | [slippery] | [small] | [smelly] |
    ['smoke-free'] | [smoky] | [sneaky] | [snobbish] | [snowy] | [snug] | ['so-so'] | [sociable] |
    [socialist] | [soggy] | [solar] | [solitary] | [soluble] | [soothing] | [sophisticated] |
    [sorry] | [sour] | [southeastern] | [southern] | [southwestern] | [spacious] | [spanish] |
    [spare] | [spatial] | [specialised] | [specialized] | [speculative] | [speechless] | [spicy] |
    [spirited] | [spooky] | [sporty] | [spotless] | [square] | [stable] | [stagnant] | [stainless] |
    [stale] | [standard] | [startling] | ['state-of-the-art'] | [static] | [stationary] |
    [stellar] | [sterile] | [sticky] | [stimulating] | [stingy] | [stinky] | [stormy] | [straight] |
    [straightforward] | [stranded] | [stressed] | [stressful] | [stuffy] | [stunned] | [stylistic] |
    [submissive] | [subtropical] | [suburban] | [successive] | ['sugar-free'] | [sugary] |
    [sunburnt] | [sunny] | [superior] | [supernatural] | [supplementary] | [supportive] |
    [supreme] | [surgical] | [surplus] | [surprised] | [surreal] | [surrounding] | [susceptible] |
    [sweaty] | [swedish] | [swiss] | [swollen] | [synthetic] | [tactical] | [talented] |
    [talkative] | [tall] | [tame] | [tasteless] | [tasty] | [taxable] | [teal] | [tectonic] |
    [teenage] | [temperate] | [tempting] | [terrified] | [terrifying] | [territorial] | [textual] |
    [thai] | [theatrical] | [therapeutic] | [thermal] | [thirsty] | [thorny] | [thrifty] |
    [thrilled] | [thrilling] | [tidal] | [timeless] | [timely] | [tiny] | [tired] | [tiring] |
    [tolerant] | [touching] | [toxic] | [transparent] | [traumatic] | [trendy] | [triangular] |
    [tribal] | [tricky] | [triple] | [trivial] | [tropical] | [troubled] | [troublesome] |
    [trustworthy] | [turbulent] | [turkish] | [turquoise] | ['two-way'] | [ugly] | [unable] |
    [unacceptable] | [unaffected] | [unanswered] | [unattended] | [unattractive] | [unauthorized] |
    [unavailable] | [unavoidable] | [unaware] | [unbeaten] | [unbiased] | [unborn] | [unbroken] |
    [uncanny] | [uncertain] | [unchanged] | [unclear] | [uncommon] | [uncooked] | [undecided] |
    [undefined] | [underage] | [underground] | [underlying] | [underrated] | [undesirable] |
    [undisturbed] | [uneducated] | [unemotional] | [unemployed] | [uneven] | [unexplained] |
    [unfamiliar] | [unfinished] | [unfit] | [unforeseen] | [unforgettable] | [unfriendly] |
    [ungrateful] | [unharmed] | [unhealthy] | [unheard] | [unhelpful] | [unhurt] | [unidentified] |
    [unimaginable] | [unimportant] | [unimpressed] | [uninterested] | [uninteresting] |
    [uninvited] | [unknown] | [unlawful] | [unlikely] | [unlimited] | [unmarried] | [unmatched] |
    [unnamed] | [unnoticed] | [unoccupied] | [unofficial] | [unopened] | [unpaid] | [unplanned] |
    [unpopular] | [unprecedented] | [unprepared] | [unproductive] | [unprofessional] |
    [unprotected] | [unqualified] | [unread] | [unreal] | [unrealistic] | [unrelated] |
    [unreliable] | [unresolved] | [unruly] | [unsafe] | [unsatisfactory] | [unscheduled] |
    [unseen] | [unsettled] | [unsolved] | [unspoken] | [unstable] | [unsteady] | [unsuitable] |
    [unsupervised] | [unsure] | [unsustainable] | [untested] | [unthinkable] | [untidy] |
    [untouched] | [untreated] | [untrue] | [unusable] | [unused] | [unwanted] | [unwelcome] |
    [unwell] | [unwritten] | ['up-to-date'] | [upbeat] | [upcoming] | [uplifting] | [upmarket] |
    [upright] | [upscale] | [upset] | [urban] | [usable] | ['user-friendly'] | [vacant] | [vain] |
    [valuable] | [variable] | [vegan] | [vegetarian] | [versatile] | [veterinary] | [viable] |
    [vibrant] | [victorian] | [victorious] | [vietnamese] | [vintage] | [violet] | [viral] |
    [virtuous] | [volatile] | [volcanic] | [vulgar] | [vulnerable] | [wary] | [washable] |
    [wasteful] | [watchful] | [waterproof] | [watery] | [wavy] | [wealthy] | [weatherproof] |
    [weekly] | [weightless] | [weird] | [welcome] | [welcoming] | ['well-behaved'] |
    ['well-known'] | ['well-paid'] | [welsh] | [western] | [wet] | [white] | [wholesale] |
    [wholesome] | [widespread] | [windy] | [wintry] | [wireless] | [wooden] | [woolen] | [woollen] |
    [workable] | ['world-class'] | ['world-famous'] | [worldwide] | ['worn-out'] | [worried] |
    [worthless] | [worthwhile] | [worthy] | ['would-be'] | [wretched] | [wrinkled] | [yearly] |
    [yellow] | [young] | [youthful] | [yummy].

% Those that stand only before a noun, only after a verb, after a measure, or alone after `the`.
attribute -->
    ['so-called'] | [above] | [arts] | [chief] | [clothes] | [customs] | [downstairs] | [downward] |
    [elder] | [eldest] | [former] | [further] | [goods] | [half] | [human, resources] | [inner] |
    [joint] | [latest] | [latter] | [left] | [live] | [lone] | [main] | [major] | [maximum] |
    [mere] | [minimum] | [net] | [onward] | [outer] | [overall] | [prime] | [principal] | [rear] |
    [sales] | [savings] | [sheer] | [sole] | [sports] | [still] | [systems] | [upper] | [upstairs] |
    [upward] | [utter] | [very, best] | [very, first] | [very, last] | [whole].
predicative -->
    [afloat] | [afraid, not] | [afraid, so] | [alike] | [alive] | [all, right] | [all, set] |
    [alone] | [alright] | [asleep] | [awake] | [better, off] | [born] | [easier, said, than, done] |
    [far] | [fast, asleep] | [fed, up] | [gone] | [hard, up] | [of, no, use] | [sold, out] |
    [spot, on] | [well] | [well, behaved] | [well, off] | [wide, awake] | [worn, out] |
    [worse, off].
dimension -->
    [deep] | [early] | [high] | [late] | [long] | [old] | [short] | [tall] | [thick] | [wide].
class_adjective -->
    [blind] | [dead] | [deaf] | [disabled] | [elderly] | [following] | [homeless] | [injured] |
    [old] | [poor] | [rich] | [sick] | [unemployed] | [wealthy] | [young].

% Those that take a complement. With `tough`, it lacks an object: `easy to read`.
adj(long, pp(of)) -->
    [afraid] | [ashamed] | [aware] | [capable] | [certain] | [conscious] | [critical] | [envious] |
    [fond] | [free] | [frightened] | [full] | [guilty] | [incapable] | [independent] | [jealous] |
    [kind] | [nice] | [proud] | [representative] | [scared] | [short] | [sick] | [sure] |
    [suspicious] | [terrified] | [tired] | [typical] | [unaware] | [unsure] | [worthy].
adj(long, pp(to)) -->
    [acceptable] | [accessible] | [accustomed] | [addicted] | [allergic] | [attached] |
    [attractive] | [available] | [clear] | [close] | [committed] | [cruel] | [dangerous] |
    [dedicated] | [devoted] | [different] | [due] | [engaged] | [equal] | [equivalent] |
    [essential] | [fair] | [faithful] | [familiar] | [friendly] | [good] | [grateful] | [harmful] |
    [helpful] | [identical] | [important] | [inferior] | [kind] | [loyal] | [married] | [mean] |
    [native] | [new] | [nice] | [obvious] | [open] | [opposed] | [polite] | [prone] | [related] |
    [relevant] | [resistant] | [rude] | [sensitive] | [similar] | [subject] | [superior] |
    [unfair] | [unknown] | [used] | [useful] | [visible] | [vital] | [vulnerable].
adj(long, pp(for)) -->
    [bad] | [eligible] | [famous] | [good] | [grateful] | [important] | [late] | [necessary] |
    [ready] | [responsible] | [sorry] | [suitable] | [useful].
adj(long, pp(with)) -->
    [angry] | [bored] | [busy] | [compatible] | [disappointed] | [familiar] | [happy] | [patient] |
    [pleased] | [popular] | [satisfied].
adj(long, pp(at)) --> [bad] | [brilliant] | [good] | [mad] | [terrible].
adj(long, pp(in)) --> [fluent] | [interested] | [involved] | [rich].
adj(long, pp(about)) -->
    [anxious] | [concerned] | [curious] | [excited] | [nervous] | [serious] | [sorry] | [sure] |
    [upset] | [worried].
adj(long, pp(on)) --> [dependent] | [keen].
adj(long, pp(from)) --> [different].
adj(long, that) -->
    [afraid] | [amazed] | [amazing] | [angry] | [annoyed] | [anxious] | [apparent] | [ashamed] |
    [aware] | [certain] | [clear] | [concerned] | [confident] | [conscious] | [convinced] |
    [crucial] | [delighted] | [disappointed] | [doubtful] | [essential] | [evident] | [excited] |
    [fortunate] | [funny] | [glad] | [good] | [grateful] | [great] | [happy] | [hopeful] |
    [important] | [impossible] | [inevitable] | [interesting] | [likely] | [lucky] | [natural] |
    [necessary] | [nice] | [obvious] | [odd] | [optimistic] | [pleased] | [positive] | [possible] |
    [probable] | [proud] | [relieved] | [sad] | [scared] | [shocked] | [sorry] | [strange] |
    [sure] | [surprised] | [surprising] | [thankful] | [thrilled] | [true] | [unaware] | [unfair] |
    [unfortunate] | [unlikely] | [upset] | [vital] | [weird] | [wonderful] | [worried].
adj(long, to) -->
    [able] | [afraid] | [anxious] | [ashamed] | [bound] | [careful] | [certain] | [cheap] |
    [common] | [curious] | [dangerous] | [delighted] | [determined] | [difficult] | [due] |
    [eager] | [easy] | [eligible] | [entitled] | [essential] | [excited] | [expensive] | [fine] |
    [fortunate] | [free] | [fun] | [glad] | [good] | [great] | [happy] | [hard] | [helpful] |
    [honored] | [honoured] | [illegal] | [important] | [impossible] | [inclined] | [interesting] |
    [keen] | [likely] | [lovely] | [lucky] | [meant] | [necessary] | [nice] | [normal] | [obliged] |
    [ok] | [okay] | [pleased] | [polite] | [possible] | [prepared] | [proud] | [quick] | [ready] |
    [relieved] | [reluctant] | [rude] | [sad] | [safe] | [scared] | [set] | [shocked] | [slow] |
    [sorry] | [supposed] | [sure] | [surprised] | [tempted] | [thrilled] | [unable] | [unlikely] |
    [unusual] | [unwilling] | [useful] | [vital] | [welcome] | [willing] | [wise] | [wonderful] |
    [wrong].
adj(long, tough) -->
    [awkward] | [boring] | [cheap] | [comfortable] | [convenient] | [dangerous] | [delicious] |
    [difficult] | [easy] | [exciting] | [expensive] | [fun] | [good] | [hard] | [impossible] |
    [interesting] | [lovely] | [nice] | [painful] | [pleasant] | [ready] | [safe] | [simple] |
    [tough] | [tricky].
adj(long, wh) -->
    [amazing] | [aware] | [careful] | [certain] | [clear] | [curious] | [funny] | [obvious] |
    [sure] | [surprised] | [uncertain] | [unclear] | [unsure].
adj(long, ing) -->
    [busy] | [done] | [finished] | [fun] | [good] | [great] | [hard] | [lovely] | [nice] | [worth].
adj(long, to) --> [about].

adj(ref(good, er)) --> [better].
adj(ref(good, est)) --> [best].
adj(ref(bad, er)) --> [worse].
adj(ref(bad, est)) --> [worst].
adj(ref(cruel, er)) --> [crueler] | [crueller].
adj(ref(cruel, est)) --> [cruelest] | [cruellest].
adj(ref(pricey, er)) --> [pricier].
adj(ref(pricey, est)) --> [priciest].
adj(ref(shy, er)) --> [shyer].
adj(ref(shy, est)) --> [shyest].
comparative --> [further] | [farther].
superlative --> [furthest] | [farthest].

% ---- Verbs: intransitive, transitive, alone(Complement) and object(Complement)

v(base, intransitive) -->
    [abound] | [accelerate] | [accept] | [accumulate] | [ache] | [act] | [adapt] | [adjust] |
    [adopt] | [advance] | [advertise] | [advise] | [age] | [agree] | [aim] | [align] | [alter] |
    [alternate] | [answer] | [apologise] | [apologize] | [appeal] | [appear] | [applaud] | [apply] |
    [approach] | [approve] | [argue] | [arise] | [arrive] | [ascend] | [ask] | [assist] | [attack] |
    [attend] | [audition] | [awake] | [babysit] | [backfire] | [bake] | [balance] | [bargain] |
    [bark] | [bathe] | [battle] | [beep] | [beg] | [begin] | [behave] | [belong] | [bend] |
    [benefit] | [bet] | [bid] | [bite] | [bleed] | [blend] | [blink] | [blog] | [bloom] |
    [blossom] | [blow] | [blur] | [blush] | [board] | [boast] | [boil] | [book] | [boot] |
    [borrow] | [bother] | [bounce] | [bow] | [brag] | [brainstorm] | [brake] | [break] | [breathe] |
    [breed] | [brew] | [brighten] | [browse] | [buckle] | [bud] | [budget] | [build] | [burn] |
    [burst] | [buzz] | [call] | [calm] | [camp] | [campaign] | [cancel] | [canoe] | [capsize] |
    [care] | [carpool] | [carve] | [cease] | [celebrate] | [change] | [charge] | [chat] | [cheat] |
    [check] | [cheer] | [chew] | [chill] | [chime] | [chip] | [chirp] | [choke] | [choose] |
    [chop] | [chuckle] | [circle] | [circulate] | [clamber] | [clap] | [clash] | [clean] | [clear] |
    [click] | [climb] | [cling] | [close] | [coast] | [coexist] | [coincide] | [collaborate] |
    [collapse] | [collide] | [color] | [colour] | [combine] | [come] | [commence] | [comment] |
    [communicate] | [commute] | [compensate] | [compete] | [complain] | [comply] | [compromise] |
    [concede] | [concentrate] | [conclude] | [confess] | [confirm] | [conform] | [connect] |
    [consent] | [consult] | [contemplate] | [continue] | [contract] | [contribute] | [cook] |
    [cool] | [cooperate] | [cope] | [copy] | [correspond] | [cough] | [count] | [crack] |
    [crackle] | [crash] | [crawl] | [creak] | [creep] | [cringe] | [cross] | [crouch] | [cruise] |
    [crumble] | [cry] | [cuddle] | [curl] | [curse] | [curve] | [cut] | [cycle] | [dance] |
    [dangle] | [darken] | [dash] | [date] | [dawdle] | [dawn] | [daydream] | [deal] | [debate] |
    [decay] | [decide] | [decline] | [decompose] | [decrease] | [deepen] | [default] | [defrost] |
    [deliver] | [demonstrate] | [depart] | [descend] | [deteriorate] | [develop] | [deviate] |
    [dial] | [die] | [diet] | [differ] | [dig] | [digest] | [digress] | [dim] | [diminish] |
    [dine] | [dip] | [dirty] | [disagree] | [disappear] | [disconnect] | [discriminate] |
    [disembark] | [disintegrate] | [disobey] | [disperse] | [dissolve] | [distinguish] | [dive] |
    [diversify] | [divide] | [divorce] | [dock] | [dodge] | [donate] | [double] | [download] |
    [doze] | [drain] | [draw] | [dream] | [dress] | [dribble] | [drift] | [drill] | [drink] |
    [drip] | [drive] | [drizzle] | [drool] | [drop] | [drown] | [dry] | [duck] | [dull] | [dust] |
    [dwell] | [dwindle] | [ease] | [eat] | [echo] | [economise] | [edit] | [elaborate] | [elapse] |
    [email] | [emerge] | [emigrate] | [empathize] | [empty] | [end] | [engage] | [enquire] |
    [enrol] | [enroll] | [enter] | [erode] | [erupt] | [escalate] | [escape] | [evacuate] |
    [evaporate] | [evolve] | [exaggerate] | [excel] | [exclaim] | [exercise] | [exhale] | [exist] |
    [exit] | [expand] | [experiment] | [expire] | [explain] | [explode] | [explore] | [extend] |
    [face] | [fade] | [fail] | [faint] | [fall] | [falter] | [fan] | [fare] | [fast] | [fasten] |
    [feast] | [feature] | [feed] | [fidget] | [fight] | [fill] | [film] | [fire] | [fish] | [fit] |
    [fizz] | [flap] | [flare] | [flash] | [flatten] | [flee] | [flicker] | [flinch] | [flip] |
    [flirt] | [float] | [flood] | [flop] | [flourish] | [flow] | [fluctuate] | [flush] | [flutter] |
    [fly] | [focus] | [fold] | [follow] | [forget] | [forgive] | [fork] | [form] | [freelance] |
    [freeze] | [frolic] | [frown] | [fry] | [fumble] | [function] | [fuss] | [gallop] | [gamble] |
    [garden] | [gasp] | [gather] | [gaze] | [giggle] | [glance] | [glare] | [gleam] | [glide] |
    [glitter] | [glow] | [go] | [gossip] | [govern] | [graduate] | [graze] | [grieve] | [grill] |
    [grin] | [grind] | [groan] | [grow] | [growl] | [grumble] | [grunt] | [guess] | [gush] |
    [haggle] | [hail] | [halt] | [hang] | [happen] | [harden] | [hatch] | [head] | [heal] | [hear] |
    [heat] | [help] | [hesitate] | [hibernate] | [hide] | [hike] | [hint] | [hiss] | [hitchhike] |
    [hobble] | [hold] | [holiday] | [hop] | [hope] | [hover] | [howl] | [hug] | [hum] | [hunt] |
    [hurry] | [hurt] | [hurtle] | [ignite] | [immigrate] | [improve] | [improvise] | [inch] |
    [increase] | [inhale] | [ink] | [innovate] | [inquire] | [insist] | [install] | [integrate] |
    [intensify] | [interact] | [interfere] | [interpret] | [interrupt] | [intersect] | [intervene] |
    [interview] | [invest] | [investigate] | [iron] | [itch] | [jam] | [jet] | [jog] | [join] |
    [joke] | [judge] | [juggle] | [jump] | [kayak] | [kick] | [kid] | [kiss] | [kneel] | [knit] |
    [knock] | [know] | [lag] | [land] | [lap] | [last] | [laugh] | [lead] | [leak] | [lean] |
    [leap] | [learn] | [leave] | [lecture] | [level] | [lie] | [lift] | [light] | [limp] | [line] |
    [linger] | [listen] | [live] | [load] | [loan] | [lock] | [look] | [loom] | [loosen] | [lose] |
    [lounge] | [lower] | [lunge] | [lurk] | [manage] | [march] | [marry] | [match] | [materialize] |
    [matter] | [mature] | [measure] | [meddle] | [meditate] | [meet] | [mellow] | [melt] | [meow] |
    [merge] | [mess] | [message] | [migrate] | [mingle] | [misbehave] | [miss] | [mix] | [moan] |
    [model] | [mope] | [mourn] | [move] | [multiply] | [multitask] | [mumble] | [munch] | [murmur] |
    [mushroom] | [mutter] | [nag] | [nap] | [narrow] | [navigate] | [near] | [negotiate] | [nest] |
    [network] | [nibble] | [nod] | [notice] | [obey] | [object] | [observe] | [occur] | [offend] |
    [ooze] | [open] | [operate] | [orbit] | [order] | [organise] | [organize] | [originate] |
    [overeat] | [overflow] | [overheat] | [overlap] | [overpay] | [overreact] | [oversleep] |
    [overtake] | [pace] | [pack] | [paddle] | [paint] | [pale] | [pan] | [panic] | [pant] |
    [parade] | [park] | [part] | [participate] | [party] | [pass] | [pause] | [pay] | [peak] |
    [pedal] | [peek] | [peel] | [peep] | [peer] | [perch] | [perfect] | [perform] | [perish] |
    [persevere] | [persist] | [phone] | [picnic] | [pile] | [pitch] | [plan] | [play] | [plead] |
    [plot] | [plummet] | [plunge] | [point] | [pollute] | [pop] | [pose] | [post] | [pounce] |
    [pound] | [pour] | [pout] | [pray] | [preach] | [prepare] | [press] | [pretend] | [prevail] |
    [print] | [proceed] | [procrastinate] | [profit] | [program] | [progress] | [promise] |
    [propose] | [prosper] | [protest] | [prowl] | [publish] | [pull] | [pump] | [purr] | [push] |
    [quack] | [qualify] | [quarrel] | [queue] | [quiver] | [race] | [radiate] | [rage] | [rain] |
    [rally] | [ramble] | [range] | [rank] | [rattle] | [react] | [read] | [ready] | [realise] |
    [realize] | [reappear] | [reapply] | [reason] | [rebel] | [reboot] | [rebound] | [rebuild] |
    [recede] | [recharge] | [reconcile] | [reconnect] | [reconsider] | [record] | [recover] |
    [recruit] | [recur] | [recycle] | [redecorate] | [redial] | [refill] | [reflect] | [refrain] |
    [refresh] | [refuse] | [register] | [rehearse] | [rejoice] | [relate] | [relax] | [relent] |
    [reload] | [relocate] | [remain] | [remark] | [remarry] | [remember] | [reminisce] | [renew] |
    [rent] | [reopen] | [repeat] | [reply] | [report] | [reproduce] | [reschedule] | [research] |
    [reset] | [reside] | [resign] | [resonate] | [resort] | [respond] | [rest] | [restart] |
    [result] | [retaliate] | [retire] | [retrain] | [retreat] | [retry] | [return] | [reunite] |
    [reverse] | [review] | [revise] | [revive] | [revolve] | [rewind] | [rhyme] | [ride] | [ring] |
    [rinse] | [riot] | [ripen] | [rise] | [roam] | [roar] | [roast] | [rock] | [roll] | [root] |
    [rot] | [rotate] | [round] | [row] | [rub] | [rule] | [rumble] | [rummage] | [run] | [rush] |
    [rust] | [rustle] | [sail] | [save] | [scale] | [scamper] | [scan] | [scatter] | [scoff] |
    [score] | [scowl] | [scramble] | [scratch] | [scream] | [screech] | [scribble] | [scroll] |
    [scrub] | [scurry] | [search] | [see] | [seep] | [sell] | [separate] | [serve] | [set] |
    [settle] | [sew] | [shake] | [share] | [shatter] | [shave] | [shelter] | [shift] | [shimmer] |
    [shine] | [ship] | [shiver] | [shoot] | [shop] | [shout] | [shower] | [shriek] | [shrink] |
    [shrug] | [shudder] | [shuffle] | [shut] | [sigh] | [sign] | [signal] | [simmer] | [sing] |
    [sink] | [sit] | [sizzle] | [skate] | [sketch] | [ski] | [skid] | [skim] | [skip] |
    [skyrocket] | [slam] | [sleep] | [slide] | [slim] | [slip] | [slither] | [slope] | [slouch] |
    [slow] | [slump] | [smash] | [smell] | [smile] | [smirk] | [smoke] | [snack] | [snake] |
    [snap] | [snarl] | [sneak] | [sneer] | [sneeze] | [sniff] | [snooze] | [snore] | [snort] |
    [snow] | [snowboard] | [snuggle] | [soak] | [soar] | [sob] | [socialise] | [socialize] |
    [soften] | [sound] | [sour] | [sparkle] | [speak] | [specialise] | [specialize] | [speculate] |
    [speed] | [spell] | [spill] | [spin] | [spiral] | [spit] | [splash] | [split] | [spoil] |
    [sprawl] | [spread] | [sprint] | [sprout] | [squabble] | [square] | [squat] | [squeak] |
    [squeal] | [squint] | [stabilise] | [stabilize] | [stagger] | [stagnate] | [stall] | [stammer] |
    [stand] | [star] | [stare] | [start] | [starve] | [stay] | [steady] | [steal] | [steam] |
    [steer] | [stem] | [step] | [stick] | [sting] | [stink] | [stir] | [stoop] | [stop] | [storm] |
    [straighten] | [strain] | [stray] | [stream] | [strengthen] | [stress] | [stretch] | [strike] |
    [strip] | [strive] | [stroll] | [struggle] | [strut] | [study] | [stumble] | [stutter] |
    [submit] | [subscribe] | [subside] | [succeed] | [succumb] | [suck] | [sue] | [suffer] |
    [suffice] | [suffocate] | [sulk] | [summarise] | [summarize] | [sunbathe] | [supervise] |
    [surf] | [surface] | [surge] | [surrender] | [survive] | [swallow] | [swamp] | [swap] |
    [swarm] | [sway] | [swear] | [sweat] | [sweep] | [swell] | [swerve] | [swim] | [swing] |
    [swipe] | [swirl] | [switch] | [swoop] | [sympathise] | [sympathize] | [sync] | [talk] | [tap] |
    [teach] | [tear] | [tease] | [teem] | [telephone] | [tense] | [test] | [testify] | [text] |
    [thaw] | [thicken] | [thin] | [think] | [thrive] | [throb] | [thunder] | [tick] | [tickle] |
    [tidy] | [tie] | [tighten] | [tilt] | [tip] | [tiptoe] | [tire] | [toil] | [tone] | [top] |
    [toss] | [touch] | [tour] | [trade] | [trail] | [train] | [transfer] | [transform] |
    [transition] | [translate] | [transmit] | [travel] | [tread] | [trek] | [tremble] | [trend] |
    [trespass] | [trickle] | [trip] | [triple] | [trot] | [trudge] | [try] | [tug] | [tumble] |
    [turn] | [tweet] | [twinkle] | [twist] | [twitch] | [type] | [understand] | [undress] |
    [unfold] | [unite] | [unload] | [unlock] | [unpack] | [unsubscribe] | [unwind] | [update] |
    [upgrade] | [upload] | [vacation] | [vacuum] | [vanish] | [vary] | [veer] | [venture] |
    [vibrate] | [visit] | [volunteer] | [vomit] | [vote] | [waddle] | [wade] | [wail] | [wait] |
    [wake] | [walk] | [wander] | [warm] | [wash] | [watch] | [wave] | [waver] | [weaken] |
    [weather] | [weep] | [weigh] | [wet] | [whimper] | [whine] | [whirl] | [whisper] | [whistle] |
    [widen] | [wiggle] | [wilt] | [win] | [wince] | [wind] | [wink] | [wipe] | [wish] | [withdraw] |
    [wither] | [wobble] | [wonder] | [work] | [worry] | [worsen] | [worship] | [wrestle] |
    [wriggle] | [write] | [yawn] | [yell] | [yield] | [zip] | [zoom].
v(base, transitive) -->
    [abandon] | [abolish] | [absorb] | [abuse] | [accelerate] | [accept] | [access] |
    [accommodate] | [accompany] | [accomplish] | [accumulate] | [accuse] | [accustom] | [ace] |
    [achieve] | [acknowledge] | [acquaint] | [acquire] | [act] | [action] | [activate] | [adapt] |
    [add] | [address] | [adjust] | [administer] | [admire] | [admit] | [adopt] | [adore] |
    [advance] | [advertise] | [advise] | [affect] | [affirm] | [afford] | [age] | [aggravate] |
    [aid] | [aim] | [alarm] | [alert] | [align] | [alleviate] | [allocate] | [allow] | [alter] |
    [alternate] | [amaze] | [amend] | [amplify] | [amuse] | [analyse] | [analyze] | [anger] |
    [annotate] | [announce] | [annoy] | [answer] | [anticipate] | [appeal] | [applaud] | [apply] |
    [appoint] | [appraise] | [appreciate] | [approach] | [approve] | [argue] | [arm] | [arrange] |
    [arrest] | [articulate] | [ascend] | [ask] | [assemble] | [assert] | [assess] | [assign] |
    [assist] | [assume] | [assure] | [astonish] | [astound] | [attach] | [attack] | [attain] |
    [attempt] | [attend] | [attract] | [audit] | [audition] | [augment] | [authorise] |
    [authorize] | [automate] | [avoid] | [await] | [awake] | [awaken] | [award] | [babysit] |
    [back] | [baffle] | [bag] | [bake] | [balance] | [ban] | [bandage] | [bang] | [baptize] |
    [bar] | [barbecue] | [base] | [bash] | [baste] | [bathe] | [batter] | [battle] | [bcc] |
    [bear] | [beat] | [befriend] | [beg] | [begin] | [believe] | [bend] | [benefit] | [bet] |
    [betray] | [bewilder] | [bid] | [bin] | [bind] | ['binge-watch'] | [bite] | [blackmail] |
    [blame] | [blend] | [bless] | [blink] | [block] | [blog] | [blow] | [blur] | [board] | [boast] |
    [boil] | [bolster] | [bomb] | [book] | [bookmark] | [boost] | [boot] | [bore] | [borrow] |
    [bother] | [bottle] | [bounce] | [bow] | [box] | [boycott] | [brainstorm] | [brake] | [brand] |
    [breach] | [break] | [breathe] | [breed] | [brew] | [bribe] | [bridge] | [brief] | [brighten] |
    [bring] | [broadcast] | [broaden] | [brown] | [browse] | [bruise] | [brush] | [buckle] |
    [budget] | [build] | [bully] | [bump] | [burden] | [burn] | [burst] | [bury] | [butter] |
    [buy] | [bypass] | [calculate] | [calibrate] | [call] | [calm] | [cancel] | [cap] |
    [captivate] | [capture] | [caramelize] | [carry] | [cart] | [carve] | [cash] | [cast] |
    [catalogue] | [catch] | [categorise] | [categorize] | [cause] | [caution] | [cc] | [cease] |
    [celebrate] | [censor] | [center] | [centre] | [certify] | [chain] | [chair] | [challenge] |
    [change] | [channel] | [characterise] | [characterize] | [charge] | [charm] | [chart] |
    [chase] | [cheat] | [check] | [cheer] | [cherish] | [chew] | [chill] | [chip] | [choke] |
    [choose] | [chop] | [circle] | [circulate] | [cite] | [claim] | [clap] | [clarify] | [clasp] |
    [class] | [classify] | [clean] | [clear] | [click] | [climb] | [clip] | [clock] | [clog] |
    [clone] | [close] | [clutch] | [coach] | [coast] | [coat] | [coax] | [code] | [coin] |
    [collect] | [colonise] | [colonize] | [color] | [colour] | [comb] | [combine] | [comfort] |
    [command] | [commemorate] | [commence] | [commend] | [commission] | [commit] | [communicate] |
    [compare] | [compensate] | [compile] | [complete] | [complicate] | [compose] | [compost] |
    [comprehend] | [comprise] | [compute] | [conceal] | [concede] | [concern] | [conclude] |
    [condemn] | [condense] | [condition] | [conduct] | [confess] | [configure] | [confine] |
    [confirm] | [confiscate] | [confront] | [confuse] | [congratulate] | [connect] | [conquer] |
    [conserve] | [consider] | [constitute] | [construct] | [consult] | [consume] | [contact] |
    [contain] | [contaminate] | [contemplate] | [contest] | [continue] | [contract] | [contradict] |
    [contrast] | [contribute] | [control] | [convert] | [convey] | [convict] | [convince] | [cook] |
    [cool] | [coordinate] | [copy] | [corner] | [correct] | [corrupt] | [cost] | [counsel] |
    [count] | [counter] | [court] | [cover] | [crack] | [cradle] | [craft] | [cram] | [crash] |
    [crate] | [crave] | [create] | [credit] | [cripple] | [criticise] | [criticize] | [crop] |
    [cross] | ['cross-check'] | [crowd] | [crown] | [crumble] | [crumple] | [crush] | [cuddle] |
    [cultivate] | [curb] | [cure] | [curl] | [curse] | [curve] | [cushion] | [customise] |
    [customize] | [cut] | [damage] | [dampen] | [dance] | [dare] | [darken] | [date] | [daunt] |
    [dazzle] | [deal] | [debate] | [debug] | [deceive] | [decide] | [decipher] | [declare] |
    [decline] | [decode] | [decorate] | [decrease] | [dedicate] | [deduce] | [deduct] | [deepen] |
    [defeat] | [defend] | [defer] | [define] | [deflect] | [defrost] | [defy] | [degrade] |
    [delay] | [delegate] | [delete] | [delight] | [deliver] | [demand] | [demolish] |
    [demonstrate] | [demote] | [denounce] | [dent] | [deny] | [depict] | [deplete] | [deploy] |
    [deport] | [deposit] | [depress] | [deprive] | [derive] | [descend] | [describe] | [desert] |
    [deserve] | [design] | [designate] | [desire] | [despise] | [destroy] | [detach] | [detail] |
    [detain] | [detect] | [deter] | [determine] | [detest] | [devastate] | [develop] | [devise] |
    [devote] | [devour] | [diagnose] | [dial] | [dictate] | [differentiate] | [dig] | [digest] |
    [dilute] | [dim] | [diminish] | [dip] | [direct] | [dirty] | [disable] | [disappoint] |
    [disarm] | [discard] | [discharge] | [disclose] | [disconnect] | [discontinue] | [discourage] |
    [discover] | [discuss] | [disguise] | [disgust] | [dishearten] | [disinfect] | [dislike] |
    [dislocate] | [dismantle] | [dismiss] | [disobey] | [dispatch] | [dispense] | [disperse] |
    [displace] | [display] | [dispute] | [disqualify] | [disregard] | [disrupt] | [dissect] |
    [dissolve] | [distinguish] | [distort] | [distract] | [distribute] | [distrust] | [disturb] |
    [ditch] | [diversify] | [divert] | [divide] | [divorce] | [do] | [dock] | [document] | [dodge] |
    [dominate] | [donate] | [double] | ['double-check'] | [doubt] | [downgrade] | [download] |
    [draft] | [drag] | [drain] | [draw] | [dread] | [drench] | [dress] | [drill] | [drink] |
    [drip] | [drive] | [drizzle] | [drop] | [drown] | [drug] | [dry] | [dub] | [duck] | [dull] |
    [dump] | [dust] | [dye] | ['e-mail'] | [earmark] | [earn] | [ease] | [eat] | [echo] | [edge] |
    [edit] | [educate] | [eject] | [elect] | [elevate] | [elicit] | [eliminate] | [email] |
    [embarrass] | [embed] | [embrace] | [emit] | [emphasise] | [emphasize] | [employ] | [empower] |
    [empty] | [enable] | [enact] | [enclose] | [encode] | [encounter] | [encourage] | [encrypt] |
    [end] | [endanger] | [endorse] | [endure] | [energize] | [enforce] | [engage] | [engineer] |
    [engrave] | [enhance] | [enjoy] | [enlarge] | [enlighten] | [enlist] | [enquire] | [enrage] |
    [enrich] | [enrol] | [enroll] | [ensure] | [entail] | [enter] | [entertain] | [entice] |
    [entitle] | [entrust] | [enumerate] | [envisage] | [envision] | [envy] | [equal] | [equip] |
    [eradicate] | [erase] | [erect] | [erode] | [escalate] | [escape] | [escort] | [establish] |
    [estimate] | [evacuate] | [evaluate] | [evict] | [evoke] | [evolve] | [exaggerate] | [examine] |
    [excavate] | [exceed] | [exchange] | [excite] | [exclude] | [excuse] | [execute] | [exemplify] |
    [exempt] | [exercise] | [exert] | [exhaust] | [exhibit] | [exit] | [expand] | [expect] |
    [expedite] | [expel] | [experience] | [explain] | [explode] | [exploit] | [explore] | [export] |
    [expose] | [express] | [extend] | [extinguish] | [extract] | [eye] | [face] | [facilitate] |
    [fade] | [fail] | [fake] | [fan] | [fancy] | [fascinate] | [fasten] | [father] | [favor] |
    [favour] | [fax] | [fear] | [feature] | [feed] | [feel] | [fence] | [fertilize] | [fetch] |
    [field] | [fight] | [file] | [fill] | [film] | [filter] | [finalise] | [finalize] | [finance] |
    [find] | [fine] | [finger] | [finish] | [fire] | [fit] | [fix] | [flag] | [flash] | [flatten] |
    [flatter] | [flaunt] | [flavor] | [flavour] | [flee] | [flip] | [float] | [flood] | [floor] |
    [flush] | [fly] | [focus] | [fold] | [follow] | [fool] | [forbid] | [force] | [forecast] |
    [foresee] | [forge] | [forget] | [forgive] | [fork] | [form] | [format] | [formulate] |
    [forward] | [foster] | [found] | [fracture] | [frame] | [free] | [freeze] | [frighten] |
    [frustrate] | [fry] | [fuel] | [fulfil] | [fulfill] | [fund] | [furnish] | [gain] | [gamble] |
    [garnish] | [gather] | [gauge] | [generalise] | [generate] | [get] | [gift] | ['gift-wrap'] |
    [give] | [glimpse] | [glue] | [google] | [govern] | [grab] | [grade] | [grant] | [grasp] |
    [grate] | [graze] | [grease] | [greet] | [grill] | [grind] | [grip] | [group] | [grow] |
    [guarantee] | [guard] | [guess] | [guide] | [gulp] | [hail] | [halt] | [halve] | [hammer] |
    [hamper] | [hand] | ['hand-wash'] | [handle] | [hang] | [harass] | [harden] | [harm] |
    [harness] | [harvest] | [hatch] | [hate] | [haul] | [haunt] | [have] | [head] | [heal] |
    [hear] | [heat] | [help] | [hide] | [highlight] | [hijack] | [hike] | [hinder] | [hire] |
    [hit] | [hoard] | [hoist] | [hold] | [honor] | [honour] | [hook] | [horrify] | [hose] | [host] |
    [house] | [hug] | [hum] | [humiliate] | [hunt] | [hurl] | [hurt] | [hydrate] | [ice] |
    [identify] | [ignite] | [ignore] | [illuminate] | [illustrate] | [imagine] | [imitate] |
    [immerse] | [impact] | [impair] | [implant] | [implement] | [imply] | [import] | [impose] |
    [impress] | [imprison] | [improve] | [improvise] | [inch] | [include] | [inconvenience] |
    [incorporate] | [increase] | [index] | [indicate] | [induce] | [infect] | [infer] | [inflate] |
    [inflict] | [influence] | [inform] | [ingest] | [inhabit] | [inhale] | [inherit] | [inhibit] |
    [initiate] | [inject] | [injure] | [ink] | [inquire] | [insert] | [inspect] | [inspire] |
    [install] | [instil] | [instruct] | [insulate] | [insult] | [insure] | [integrate] | [intend] |
    [intensify] | [intercept] | [interest] | [interpret] | [interrogate] | [interrupt] |
    [interview] | [intimidate] | [intrigue] | [introduce] | [invade] | [invent] | [invest] |
    [investigate] | [invite] | [invoice] | [invoke] | [involve] | [iron] | [irritate] | [isolate] |
    [issue] | [jail] | [jam] | [jeopardize] | [jet] | [jog] | [join] | [judge] | [juggle] | [jump] |
    [justify] | [keep] | [kick] | [kid] | [kidnap] | [kill] | [kindle] | [kiss] | [knead] | [knit] |
    [knock] | [know] | [label] | [lace] | [lack] | [laminate] | [land] | [lap] | [last] | [launch] |
    [lay] | [lead] | [leak] | [lean] | [learn] | [lease] | [leave] | [lecture] | [lend] | [lessen] |
    [level] | [liberate] | [license] | [lick] | [lift] | [light] | [like] | [limit] | [line] |
    [link] | [list] | [live] | [livestream] | [load] | [loan] | [loathe] | [lobby] | [locate] |
    [lock] | [lodge] | [log] | [loosen] | [lose] | [love] | [lower] | [lure] | [magnify] | [mail] |
    [maintain] | [make] | [manage] | [manipulate] | [manufacture] | [map] | [marinate] | [mark] |
    [market] | [marry] | [mash] | [mask] | [massage] | [master] | [match] | [mature] | [maximise] |
    [maximize] | [mean] | [measure] | [meet] | [mellow] | [melt] | [memorise] | [memorize] |
    [mend] | [mention] | [mentor] | [merge] | [merit] | [mess] | [message] | [microwave] | [milk] |
    [mimic] | [mince] | [mind] | [mine] | [minimise] | [minimize] | [mirror] | [misjudge] |
    [mislead] | [misplace] | [mispronounce] | [misread] | [miss] | [misspell] | [mistake] |
    [mistreat] | [misunderstand] | [misuse] | [mix] | [mock] | [model] | [moderate] | [modify] |
    [moisten] | [monitor] | [mop] | [mother] | [motivate] | [mould] | [mount] | [mourn] | [mouth] |
    [move] | [mow] | [mug] | [multiply] | [mumble] | [murder] | [mushroom] | [mute] | [mutter] |
    [nail] | [name] | [narrate] | [narrow] | [navigate] | [near] | [need] | [neglect] |
    [negotiate] | [net] | [nibble] | [nod] | [nominate] | [note] | [notice] | [notify] | [nourish] |
    [nudge] | [nurse] | [nurture] | [obey] | [oblige] | [obscure] | [observe] | [obstruct] |
    [obtain] | [occupy] | [offend] | [offer] | [offset] | [oil] | [omit] | [open] | [operate] |
    [oppose] | [oppress] | [optimise] | [optimize] | [orbit] | [order] | [organise] | [organize] |
    [outgrow] | [outlast] | [outline] | [outlive] | [outnumber] | [outperform] | [outsell] |
    [outsource] | [outweigh] | [overcharge] | [overcome] | [overcook] | [overdo] | [overestimate] |
    [overhear] | [overload] | [overlook] | [overpay] | [override] | [oversee] | [overtake] |
    [overthrow] | [overturn] | [overwhelm] | [owe] | [own] | [pack] | [package] | [paddle] |
    [paint] | [pair] | [pale] | [pamper] | [pan] | [pardon] | [parent] | [park] | [parse] | [part] |
    [partner] | [pass] | [paste] | [pat] | [patch] | [patrol] | [pause] | [pave] | [pay] | [pedal] |
    [peel] | [pen] | [penalise] | [penetrate] | [pepper] | [perceive] | [perfect] | [perform] |
    [permit] | [persecute] | [pester] | [phase] | [phone] | [photocopy] | [photograph] | [phrase] |
    [pick] | [picture] | [pierce] | [pile] | [pilot] | [pin] | [pinch] | [ping] | [pinpoint] |
    [pioneer] | [pipe] | [pitch] | [pity] | [place] | [plan] | [plant] | [plaster] | [plate] |
    [play] | [plead] | [please] | [pledge] | [plot] | [pluck] | [plug] | [plunge] | [poach] |
    [pocket] | [point] | [poison] | [poke] | [polish] | [pollinate] | [pollute] | [pool] | [pop] |
    [portray] | [pose] | [possess] | [post] | [postpone] | [pound] | [pour] | [power] | [practice] |
    [practise] | [praise] | [preach] | [precede] | [predict] | [prefer] | [preheat] | [preorder] |
    [prepare] | [prescribe] | [present] | [preserve] | [press] | [presume] | [pretend] | [prevent] |
    [preview] | [price] | [print] | [prioritise] | [prioritize] | [probe] | [process] | [proclaim] |
    [produce] | [profile] | [profit] | [program] | [prohibit] | [project] | [prolong] | [promise] |
    [promote] | [prompt] | [pronounce] | [proofread] | [propose] | [prosecute] | [protect] |
    [protest] | [prove] | [provide] | [provoke] | [prune] | [publicise] | [publicize] | [publish] |
    [pull] | [pump] | [punch] | [puncture] | [punish] | [purchase] | [puree] | [pursue] | [push] |
    [puzzle] | [qualify] | [quantify] | [quit] | [quiz] | [quote] | [race] | [raid] | [raise] |
    [rake] | [rally] | [rank] | [rate] | [ration] | [rattle] | [reach] | [read] | [ready] |
    [realise] | [realize] | [reap] | [reapply] | [rear] | [rearrange] | [reassess] | [reassign] |
    [reassure] | [reboot] | [rebuild] | [recall] | [receive] | [recharge] | [recheck] | [recite] |
    [reckon] | [reclaim] | [recognise] | [recognize] | [recommend] | [reconcile] | [reconnect] |
    [reconsider] | [reconstruct] | [record] | [recover] | [recreate] | [recruit] | [rectify] |
    [recycle] | [redecorate] | [redeem] | [redefine] | [redesign] | [redial] | [redirect] | [redo] |
    [reduce] | [refill] | [refine] | [reflect] | [reform] | [refresh] | [refund] | [refuse] |
    [refute] | [regain] | [regard] | [register] | [regret] | [regulate] | [rehearse] | [reheat] |
    [rehire] | [reimburse] | [reinforce] | [reinstall] | [reinvent] | [reject] | [relate] |
    [relax] | [relay] | [release] | [relieve] | [relish] | [reload] | [relocate] | [remake] |
    [remember] | [remind] | [remodel] | [remove] | [rename] | [renegotiate] | [renew] | [renovate] |
    [rent] | [reopen] | [reorder] | [reorganise] | [repaint] | [repair] | [repay] | [repeal] |
    [repeat] | [repel] | [rephrase] | [replace] | [replay] | [replenish] | [replicate] | [report] |
    [represent] | [reprimand] | [reprint] | [reproduce] | [request] | [require] | [reread] |
    [reschedule] | [rescue] | [research] | [resell] | [resemble] | [resend] | [resent] | [reserve] |
    [reset] | [reshape] | [resign] | [resist] | [resize] | [resolve] | [respect] | [rest] |
    [restart] | [restock] | [restore] | [restrain] | [restrict] | [restructure] | [resubmit] |
    [resume] | [retain] | [retake] | [retell] | [retest] | [rethink] | [retire] | [retrain] |
    [retrieve] | [retry] | [return] | [reunite] | [reuse] | [revamp] | [reveal] | [reverse] |
    [review] | [revise] | [revisit] | [revive] | [revoke] | [reward] | [rewatch] | [rewind] |
    [rewrite] | [ride] | [ridicule] | [rig] | [ring] | [rinse] | [rip] | [ripen] | [risk] |
    [roast] | [rob] | [rock] | [roll] | [root] | [rope] | [rot] | [rotate] | [round] | [row] |
    [rub] | [ruin] | [rule] | [run] | [rush] | [sack] | [sacrifice] | [safeguard] | [sail] |
    [salt] | [salute] | [salvage] | [sample] | [sanction] | [sand] | [satisfy] | [saute] | [save] |
    [savor] | [savour] | [say] | [scale] | [scan] | [scare] | [scatter] | [schedule] | [school] |
    [scold] | [scoop] | [scope] | [score] | [scramble] | [scrap] | [scrape] | [scratch] | [scream] |
    [screen] | [screw] | [scrub] | [sculpt] | [seal] | [sear] | [search] | [season] | [seat] |
    [secure] | [see] | [seed] | [seek] | [seize] | [select] | [sell] | [send] | [sense] |
    [sentence] | [separate] | [serve] | [set] | [settle] | [sever] | [sew] | [shade] | [shadow] |
    [shake] | [shampoo] | [shape] | [share] | [sharpen] | [shatter] | [shave] | [shed] | [shell] |
    [shelter] | [shield] | [shift] | [shine] | [ship] | [shock] | [shoot] | [shorten] |
    [shortlist] | [shoulder] | [shout] | [shove] | [shovel] | [show] | [shower] | [shred] |
    [shrink] | [shrug] | [shuffle] | [shun] | [shut] | [sicken] | [sidestep] | [sift] | [sign] |
    [signal] | [silence] | [simmer] | [simplify] | [simulate] | [sing] | [sink] | [sip] | [sit] |
    [situate] | [sketch] | [skim] | [skin] | [skip] | [skirt] | [slam] | [slap] | [slash] |
    [slaughter] | [slay] | [slice] | [slide] | [slim] | [slit] | [slope] | [slow] | [smash] |
    [smear] | [smell] | [smoke] | [smooth] | [smother] | [smuggle] | [snake] | [snap] | [snatch] |
    [sniff] | [snooze] | [snub] | [soak] | [soap] | [soften] | [solicit] | [solve] | [soothe] |
    [sort] | [sound] | [sour] | [sow] | [spare] | [spark] | [speak] | [specify] | [speed] |
    [spell] | [spend] | [spice] | [spill] | [spin] | [spit] | [splash] | [split] | [spoil] |
    [sponge] | [sponsor] | [spoon] | [spot] | [sprain] | [spray] | [spread] | [sprinkle] |
    [sprout] | [spur] | [square] | [squash] | [squeeze] | [stab] | [stabilise] | [stabilize] |
    [stack] | [staff] | [stage] | [stain] | [stall] | [stamp] | [stand] | [standardise] |
    [standardize] | [staple] | [star] | [start] | [startle] | [starve] | [state] | [steady] |
    [steal] | [steam] | [steer] | [stem] | [sterilize] | [stick] | [stifle] | [stimulate] |
    [sting] | [stir] | [stitch] | [stock] | [stop] | [store] | [storm] | [straighten] | [strain] |
    [strap] | [stream] | [streamline] | [strengthen] | [stress] | [stretch] | [strike] | [strip] |
    [stroke] | [structure] | [study] | [stuff] | [stun] | [subdue] | [submit] | [subsidise] |
    [subsidize] | [substitute] | [subtract] | [suck] | [sue] | [suffer] | [suffocate] | [sugar] |
    [suggest] | [suit] | [summarise] | [summarize] | [summon] | [supervise] | [supplement] |
    [supply] | [support] | [suppress] | [surf] | [surpass] | [surprise] | [surrender] | [surround] |
    [survey] | [survive] | [suspect] | [suspend] | [sustain] | [swallow] | [swamp] | [swap] |
    [sway] | [swear] | [sweep] | [sweeten] | [swell] | [swim] | [swing] | [swipe] | [swirl] |
    [switch] | [symbolise] | [symbolize] | [sync] | [synchronize] | [table] | [tabulate] |
    [tackle] | [tag] | [tailor] | [take] | [talk] | [tame] | [tangle] | [tap] | [tape] | [target] |
    [tarnish] | [task] | [taste] | [tattoo] | [tax] | [teach] | [tear] | [tease] | [telephone] |
    [tell] | [tempt] | [tend] | [tense] | [terminate] | [terrify] | [terrorize] | [test] |
    [testify] | [text] | [thank] | [thaw] | [thicken] | [thin] | [think] | [thread] | [threaten] |
    [thrill] | [throw] | [thumb] | [tick] | [tickle] | [tidy] | [tie] | [tighten] | [tile] |
    [tilt] | [time] | [timetable] | [tip] | [tire] | [title] | [toast] | [tolerate] | [tone] |
    [top] | [topple] | [torture] | [toss] | [total] | [touch] | [toughen] | [tour] | [tow] |
    [trace] | [track] | [trade] | [train] | [trample] | [transcribe] | [transfer] | [transform] |
    [translate] | [transmit] | [transport] | [trap] | [trash] | [travel] | [tread] | [treasure] |
    [treat] | [trial] | [trick] | [trigger] | [trim] | [triple] | [trouble] | [troubleshoot] |
    [trust] | [try] | [tuck] | [tug] | [tune] | [turn] | [tutor] | [tweet] | [twist] | [type] |
    [unblock] | [unbutton] | [uncover] | [undercook] | [underestimate] | [undergo] | [underline] |
    [undermine] | [underpin] | [understand] | [undertake] | [undervalue] | [undo] | [undress] |
    [unearth] | [unfasten] | [unfold] | [unfollow] | [unify] | [uninstall] | [unite] | [unleash] |
    [unload] | [unlock] | [unpack] | [unplug] | [unscrew] | [unsettle] | [untangle] | [untie] |
    [unveil] | [unwrap] | [unzip] | [update] | [upend] | [upgrade] | [uphold] | [upload] | [upset] |
    [urge] | [use] | [usher] | [utilise] | [utilize] | [utter] | [vacate] | [vaccinate] | [vacuum] |
    [validate] | [value] | [vandalize] | [vary] | [vent] | [verify] | [vet] | [veto] | [view] |
    [violate] | [visit] | [visualise] | [voice] | [volunteer] | [vote] | [vow] | [waive] | [wake] |
    [walk] | [wallpaper] | [want] | [warm] | [warn] | [wash] | [waste] | [watch] | [water] |
    [wave] | [wax] | [weaken] | [wear] | [weather] | [weave] | [weed] | [weigh] | [weight] |
    [welcome] | [weld] | [wet] | [wheel] | [whip] | [whisk] | [whisper] | [whistle] | [whiten] |
    [widen] | [wield] | [wiggle] | [win] | [wind] | [wipe] | [wire] | [withdraw] | [withhold] |
    [withstand] | [witness] | [word] | [work] | [worry] | [worsen] | [worship] | [wound] | [wrap] |
    [wreck] | [wrestle] | [wring] | [write] | [yank] | [yell] | [yield] | [zip].
v(base, alone(adj)) -->
    [act] | [appear] | [become] | [come] | [fall] | [feel] | [get] | [go] | [grow] | [keep] |
    [lie] | [look] | [plead] | [prove] | [remain] | [run] | [seem] | [sit] | [smell] | [sound] |
    [stand] | [stay] | [taste] | [test] | [turn].
v(base, alone(as_if)) --> [act] | [feel] | [look] | [seem] | [sound].
v(base, alone(bare)) --> [dare] | [help].
v(base, alone(ing)) -->
    [admit] | [anticipate] | [appreciate] | [avoid] | [bear] | [begin] | [consider] |
    [contemplate] | [continue] | [delay] | [deny] | [discuss] | [dislike] | [dread] | [enjoy] |
    [fancy] | [finish] | [forget] | [get] | [go] | [hate] | [imagine] | [involve] | [keep] |
    [like] | [love] | [mention] | [mind] | [miss] | [postpone] | [practice] | [practise] |
    [prefer] | [propose] | [quit] | [recall] | [recommend] | [regret] | [remember] | [resent] |
    [resist] | [resume] | [risk] | [stand] | [start] | [stop] | [suggest] | [tolerate] | [try].
v(base, alone(np)) --> [become] | [remain].
v(base, alone(particle(away))) --> [get] | [keep] | [pass].
v(base, alone(particle(back))) --> [cut].
v(base, alone(particle(down))) -->
    [bend] | [boil] | [break] | [burn] | [calm] | [climb] | [close] | [come] | [cool] | [count] |
    [crack] | [cut] | [die] | [drop] | [fall] | [get] | [go] | [jump] | [kneel] | [lie] | [look] |
    [melt] | [move] | [narrow] | [pour] | [quiet] | [run] | [scroll] | [settle] | [shut] |
    [simmer] | [slow] | [step] | [walk] | [wind].
v(base, alone(particle(in))) -->
    [break] | [breathe] | [call] | [cash] | [check] | [chime] | [chip] | [close] | [come] | [cut] |
    [dig] | [drive] | [drop] | [fill] | [fit] | [flood] | [fly] | [get] | [give] | [go] | [hang] |
    [join] | [jump] | [kick] | [lean] | [lock] | [log] | [look] | [move] | [phone] | [pitch] |
    [pop] | [pour] | [pull] | [run] | [rush] | [set] | [settle] | [sign] | [sink] | [sit] |
    [sleep] | [squeeze] | [stand] | [stay] | [step] | [tune] | [turn] | [walk] | [weigh] | [write] |
    [zoom].
v(base, alone(particle(off))) -->
    [back] | [blow] | [break] | [burn] | [clear] | [come] | [cool] | [cut] | [dash] | [doze] |
    [drive] | [drop] | [dry] | [face] | [fall] | [fly] | [get] | [go] | [head] | [hold] | [jump] |
    [keep] | [kick] | [lift] | [log] | [make] | [nod] | [pay] | [pull] | [ride] | [run] | [rush] |
    [set] | [show] | [shut] | [sign] | [slip] | [start] | [stop] | [switch] | [take] | [trail] |
    [turn] | [walk] | [wander] | [wear].
v(base, alone(particle(on))) -->
    [carry] | [catch] | [come] | [drag] | [drive] | [get] | [go] | [hang] | [hold] | [keep] |
    [live] | [log] | [move] | [play] | [press] | [read] | [run] | [sign] | [stay] | [switch] |
    [turn] | [walk].
v(base, alone(particle(other))) -->
    [break] | [come] | [drive] | [drop] | [fall] | [fly] | [fool] | [get] | [go] | [hang] | [lag] |
    [look] | [mess] | [move] | [pass] | [play] | [run] | [sit] | [stand] | [stay] | [step] |
    [stick] | [stop] | [travel] | [turn] | [walk] | [wander].
v(base, alone(particle(out))) -->
    [act] | [back] | [blow] | [branch] | [break] | [burn] | [call] | [camp] | [cash] | [check] |
    [chicken] | [chill] | [clear] | [come] | [cry] | [cut] | [die] | [dine] | [drag] | [drop] |
    [dry] | [eat] | [even] | [fade] | [fall] | [find] | [fizzle] | [fly] | [freak] | [get] |
    [give] | [go] | [hang] | [head] | [help] | [hide] | [hold] | [jump] | [keep] | [leak] |
    [level] | [log] | [look] | [lose] | [make] | [miss] | [move] | [opt] | [pass] | [pour] |
    [pull] | [reach] | [ride] | [ring] | [roll] | [run] | [rush] | [sail] | [scream] | [sell] |
    [set] | [shout] | [sign] | [sleep] | [slip] | [sneak] | [space] | [speak] | [spread] | [stand] |
    [start] | [stay] | [step] | [stick] | [storm] | [stretch] | [strike] | [swim] | [time] | [try] |
    [tune] | [turn] | [walk] | [wash] | [watch] | [wear] | [work] | [zone] | [zoom].
v(base, alone(particle(over))) -->
    [bend] | [blow] | [boil] | [carry] | [change] | [come] | [cross] | [drive] | [fall] | [flip] |
    [fly] | [freeze] | [get] | [go] | [head] | [hop] | [lean] | [move] | [pass] | [pop] | [pull] |
    [roll] | [run] | [sleep] | [spill] | [start] | [stay] | [stop] | [switch] | [take] | [tip] |
    [trip] | [turn] | [walk].
v(base, alone(particle(up))) -->
    [act] | [add] | [back] | [blow] | [book] | [break] | [brighten] | [buckle] | [build] |
    [bundle] | [call] | [catch] | [charge] | [cheer] | [clean] | [clear] | [climb] | [clog] |
    [come] | [cough] | [cover] | [crack] | [crop] | [curl] | [double] | [dress] | [drink] |
    [drive] | [dry] | [ease] | [eat] | [end] | [fill] | [finish] | [fold] | [follow] | [freeze] |
    [freshen] | [fuel] | [gather] | [go] | [grow] | [hang] | [heal] | [heat] | [hold] | [hook] |
    [hurry] | [join] | [jump] | [keep] | [let] | [light] | [line] | [link] | [listen] | [liven] |
    [load] | [lock] | [look] | [loosen] | [make] | [measure] | [meet] | [mess] | [mount] | [move] |
    [open] | [own] | [pack] | [pay] | [pick] | [pile] | [pop] | [pull] | [queue] | [read] | [rest] |
    [ride] | [ring] | [rise] | [roll] | [run] | [rush] | [sail] | [save] | [scale] | [seize] |
    [set] | [shape] | [shoot] | [show] | [shut] | [sign] | [slip] | [sober] | [speak] | [speed] |
    [split] | [stack] | [start] | [stay] | [steam] | [step] | [stock] | [straighten] | [sum] |
    [swell] | [swim] | [team] | [tense] | [throw] | [tidy] | [toughen] | [turn] | [wait] | [walk] |
    [warm] | [wash] | [wind] | [wrap] | [zip].
v(base, alone(passive)) --> [become] | [feel] | [get] | [look] | [remain] | [seem] | [stay].
v(base, alone(place)) --> [get] | [head].
v(base, alone(pp(about))) --> [think].
v(base, alone(pp(after))) --> [take].
v(base, alone(pp(at))) --> [laugh] | [look].
v(base, alone(pp(for))) -->
    [account] | [allow] | [arrange] | [ask] | [care] | [long] | [look] | [make] | [opt] | [pay] |
    [provide] | [reach] | [send] | [vouch] | [wait] | [yearn].
v(base, alone(pp(from))) --> [abstain] | [buy] | [derive] | [differ] | [stem].
v(base, alone(pp(in))) --> [believe] | [confide] | [indulge].
v(base, alone(pp(into))) --> [bump] | [look].
v(base, alone(pp(like))) --> [feel] | [seem] | [sound].
v(base, alone(pp(of))) -->
    [approve] | [complain] | [consist] | [die] | [disapprove] | [dispose] | [dream] | [hear] |
    [know] | [learn] | [smell] | [speak] | [taste] | [think] | [warn].
v(base, alone(pp(on))) --> [capitalise] | [depend] | [embark] | [impose] | [rely].
v(base, alone(pp(to))) -->
    [adapt] | [add] | [adhere] | [adjust] | [admit] | [agree] | [amount] | [apologise] |
    [apologize] | [appeal] | [apply] | [belong] | [cater] | [change] | [chat] | [climb] | [cling] |
    [come] | [commit] | [commute] | [compare] | [complain] | [confess] | [conform] | [connect] |
    [consent] | [contribute] | [convert] | [correspond] | [crawl] | [cycle] | [dance] | [dash] |
    [decrease] | [donate] | [drive] | [drop] | [emigrate] | [escape] | [expand] | [extend] |
    [fall] | [flee] | [flow] | [fly] | [get] | [go] | [grow] | [happen] | [head] | [hike] | [hop] |
    [hurry] | [immigrate] | [increase] | [jog] | [jump] | [lead] | [lie] | [listen] | [look] |
    [lose] | [march] | [matter] | [migrate] | [move] | [navigate] | [object] | [occur] | [point] |
    [pop] | [pray] | [proceed] | [progress] | [propose] | [race] | [react] | [read] | [refer] |
    [relate] | [relocate] | [reply] | [report] | [resort] | [respond] | [retire] | [retreat] |
    [return] | [ride] | [rise] | [run] | [rush] | [sail] | [scroll] | [shift] | [shout] | [shrink] |
    [sing] | [sink] | [skip] | [slip] | [soar] | [speak] | [spread] | [stick] | [stroll] |
    [submit] | [subscribe] | [succumb] | [surrender] | [swim] | [switch] | [take] | [talk] |
    [tend] | [testify] | [transfer] | [travel] | [turn] | [upgrade] | [walk] | [wander] | [warm] |
    [wave] | [whisper] | [write] | [yield].
v(base, alone(pp(with))) --> [agree] | [associate] | [deal].
v(base, alone(subjunctive)) -->
    [demand] | [insist] | [propose] | [recommend] | [request] | [suggest].
v(base, alone(that)) -->
    [accept] | [acknowledge] | [add] | [admit] | [advise] | [affirm] | [agree] | [allege] |
    [announce] | [answer] | [anticipate] | [appear] | [appreciate] | [argue] | [assert] | [assume] |
    [believe] | [bet] | [boast] | [calculate] | [care] | [caution] | [check] | [claim] | [comment] |
    [complain] | [concede] | [conclude] | [confess] | [confirm] | [consider] | [decide] |
    [declare] | [demand] | [demonstrate] | [deny] | [determine] | [disagree] | [disclose] |
    [discover] | [doubt] | [dream] | [emphasise] | [emphasize] | [ensure] | [establish] |
    [estimate] | [expect] | [explain] | [fear] | [feel] | [figure] | [find] | [forecast] |
    [forget] | [gather] | [guarantee] | [guess] | [hate] | [hear] | [hint] | [hope] | [imagine] |
    [imply] | [indicate] | [insist] | [joke] | [know] | [learn] | [like] | [love] | [maintain] |
    [mean] | [mention] | [note] | [notice] | [observe] | [pray] | [predict] | [prefer] | [presume] |
    [pretend] | [promise] | [propose] | [protest] | [prove] | [read] | [realise] | [realize] |
    [recall] | [reckon] | [recognise] | [recognize] | [recommend] | [reflect] | [regret] |
    [remark] | [remember] | [repeat] | [reply] | [report] | [request] | [require] | [reveal] |
    [rule] | [say] | [see] | [seem] | [sense] | [show] | [signal] | [signify] | [specify] |
    [state] | [stress] | [suggest] | [suppose] | [suspect] | [swear] | [teach] | [testify] |
    [think] | [trust] | [understand] | [verify] | [vow] | [warn] | [whisper] | [wish] | [worry] |
    [write].
v(base, alone(title)) --> [prove] | [seem] | [sound].
v(base, alone(to)) -->
    [afford] | [agree] | [aim] | [appear] | [arrange] | [ask] | [aspire] | [attempt] | [bear] |
    [beg] | [begin] | [bother] | [care] | [cease] | [choose] | [claim] | [come] | [consent] |
    [continue] | [dare] | [decide] | [decline] | [demand] | [deserve] | [elect] | [expect] |
    [fail] | [forget] | [get] | [grow] | [happen] | [hate] | [have] | [help] | [hesitate] | [hope] |
    [intend] | [learn] | [like] | [long] | [love] | [manage] | [mean] | [need] | [neglect] |
    [offer] | [opt] | [plan] | [pledge] | [plot] | [prefer] | [prepare] | [pretend] | [proceed] |
    [promise] | [propose] | [prove] | [refuse] | [remember] | [request] | [resolve] | [rush] |
    [say] | [seek] | [seem] | [start] | [strive] | [struggle] | [swear] | [tend] | [threaten] |
    [train] | [try] | [undertake] | [volunteer] | [vote] | [vow] | [wait] | [want] | [wish] |
    [yearn].
v(base, alone(unreal)) --> [wish].
v(base, alone(wh)) -->
    [affect] | [appreciate] | [ask] | [believe] | [calculate] | [care] | [change] | [check] |
    [choose] | [clarify] | [confirm] | [consider] | [control] | [debate] | [decide] |
    [demonstrate] | [depend] | [describe] | [determine] | [discover] | [discuss] | [doubt] |
    [enquire] | [establish] | [estimate] | [examine] | [explain] | [find] | [forget] | [guess] |
    [hate] | [hear] | [identify] | [imagine] | [indicate] | [influence] | [inquire] |
    [investigate] | [know] | [learn] | [like] | [list] | [look] | [love] | [matter] | [measure] |
    [mention] | [mind] | [monitor] | [note] | [notice] | [outline] | [plan] | [predict] |
    [question] | [realise] | [realize] | [recall] | [recognise] | [recognize] | [record] |
    [remember] | [report] | [reveal] | [review] | [say] | [see] | [show] | [specify] | [study] |
    [suggest] | [tell] | [test] | [think] | [track] | [understand] | [watch] | [wonder].
v(base, object(adj)) -->
    [call] | [consider] | [cut] | [declare] | [deem] | [drive] | [dye] | [find] | [get] | [hold] |
    [keep] | [leave] | [like] | [make] | [paint] | [prefer] | [prove] | [pull] | [push] | [put] |
    [rate] | [serve] | [set] | [turn] | [want] | [wipe].
v(base, object(as)) -->
    [accept] | [analyse] | [analyze] | [appoint] | [choose] | [class] | [classify] | [consider] |
    [count] | [define] | [describe] | [dismiss] | [express] | [have] | [identify] | [interpret] |
    [know] | [label] | [list] | [mark] | [name] | [perceive] | [portray] | [present] | [rate] |
    [recognise] | [recognize] | [regard] | [register] | [save] | [see] | [treat] | [use] | [view] |
    [write].
v(base, object(bare)) -->
    [feel] | [have] | [hear] | [help] | [let] | [make] | [notice] | [see] | [watch].
v(base, object(ing)) -->
    [catch] | [feel] | [find] | [get] | [have] | [hear] | [imagine] | [keep] | [leave] | [mind] |
    [notice] | [observe] | [remember] | [see] | [smell] | [spend] | [spot] | [stop] | [waste] |
    [watch].
v(base, object(np)) -->
    [ask] | [assign] | [award] | [bake] | [book] | [bring] | [build] | [buy] | [call] | [charge] |
    [cook] | [cost] | [deny] | [email] | [feed] | [fetch] | [find] | [fine] | [forward] | [get] |
    [give] | [grant] | [guarantee] | [hand] | [leave] | [lend] | [loan] | [mail] | [make] |
    [offer] | [order] | [owe] | [pass] | [pay] | [pour] | [promise] | [read] | [save] | [sell] |
    [send] | [serve] | [show] | [sing] | [spare] | [take] | [teach] | [tell] | [text] | [throw] |
    [wish] | [write].
v(base, object(particle(away))) -->
    [blow] | [carry] | [clear] | [give] | [pack] | [push] | [put] | [send] | [take] | [throw] |
    [wash].
v(base, object(particle(back))) -->
    [bring] | [call] | [get] | [give] | [hold] | [pay] | [pull] | [push] | [put] | [send] | [take] |
    [win].
v(base, object(particle(down))) -->
    [blow] | [break] | [bring] | [burn] | [calm] | [chop] | [close] | [cool] | [cut] | [drag] |
    [drive] | [get] | [gulp] | [hand] | [hold] | [hunt] | [jot] | [keep] | [knock] | [lay] | [let] |
    [lock] | [mark] | [melt] | [nail] | [narrow] | [note] | [pass] | [pin] | [pour] | [pull] |
    [push] | [put] | [roll] | [send] | [set] | [shoot] | [shut] | [slam] | [slow] | [take] |
    [tear] | [tie] | [track] | [turn] | [wash] | [weigh] | [wipe] | [write].
v(base, object(particle(in))) -->
    [blend] | [breathe] | [bring] | [call] | [check] | [color] | [colour] | [copy] | [drop] |
    [fill] | [fit] | [fly] | [get] | [hand] | [invite] | [keep] | [let] | [lock] | [loop] | [move] |
    [pack] | [plug] | [pour] | [pull] | [push] | [put] | [send] | [sign] | [slip] | [squeeze] |
    [stir] | [swear] | [take] | [throw] | [trade] | [tuck] | [turn] | [type].
v(base, object(particle(off))) -->
    [blow] | [break] | [brush] | [burn] | [call] | [chop] | [clear] | [close] | [cool] | [cross] |
    [cut] | [drop] | [dry] | [dust] | [fight] | [finish] | [get] | [give] | [hold] | [kick] |
    [knock] | [lay] | [leave] | [let] | [pay] | [peel] | [pick] | [pull] | [put] | [rinse] | [rip] |
    [round] | [scare] | [scrape] | [see] | [sell] | [send] | [set] | [shake] | [shave] | [show] |
    [shut] | [sign] | [slice] | [start] | [switch] | [take] | [tear] | [tell] | [tick] | [top] |
    [turn] | [wash] | [wear] | [wipe] | [write].
v(base, object(particle(on))) -->
    [get] | [have] | [keep] | [leave] | [pass] | [put] | [switch] | [take] | [try] | [turn].
v(base, object(particle(other))) -->
    [bring] | [carry] | [get] | [have] | [leave] | [move] | [pass] | [pull] | [push] | [put] |
    [send] | [set] | [show] | [take] | [tear] | [think] | [turn].
v(base, object(particle(out))) -->
    [act] | [air] | [ask] | [block] | [blow] | [blurt] | [breathe] | [bring] | [burn] | [buy] |
    [call] | [cancel] | [carry] | [check] | [clean] | [clear] | [cross] | [crowd] | [cut] | [dig] |
    [dish] | [drag] | [drive] | [drown] | [dry] | [empty] | [even] | [figure] | [fill] | [find] |
    [fish] | [flesh] | [flush] | [force] | [get] | [give] | [hand] | [hang] | [hear] | [help] |
    [hire] | [hold] | [iron] | [keep] | [kick] | [knock] | [lay] | [leave] | [lend] | [let] |
    [lock] | [make] | [map] | [max] | [measure] | [move] | [pass] | [pay] | [phase] | [pick] |
    [plan] | [play] | [point] | [pour] | [print] | [pull] | [push] | [put] | [read] | [rent] |
    [rinse] | [rip] | [roll] | [rule] | [scoop] | [scrub] | [seek] | [sell] | [send] | [set] |
    [shake] | [share] | [shut] | [smooth] | [sort] | [space] | [spell] | [spill] | [spit] |
    [spread] | [squeeze] | [stamp] | [stick] | [straighten] | [stretch] | [strike] | [sweep] |
    [take] | [tear] | [test] | [throw] | [tip] | [tire] | [toss] | [try] | [turn] | [type] |
    [wash] | [wear] | [weed] | [wipe] | [work] | [wring] | [write].
v(base, object(particle(over))) -->
    [bring] | [check] | [drive] | [flip] | [hand] | [have] | [invite] | [knock] | [look] | [pass] |
    [pull] | [read] | [roll] | [run] | [send] | [take] | [talk] | [think] | [tip] | [turn] | [win].
v(base, object(particle(up))) -->
    [add] | [back] | [beat] | [blow] | [book] | [break] | [bring] | [brush] | [buckle] | [build] |
    [burn] | [call] | [chase] | [cheer] | [chew] | [chop] | [clean] | [clear] | [cover] | [cut] |
    [dig] | [do] | [double] | [draw] | [dream] | [dress] | [drink] | [dry] | [eat] | [fill] |
    [finish] | [fix] | [follow] | [free] | [gather] | [get] | [give] | [hang] | [heat] | [hold] |
    [hook] | [hurry] | [keep] | [lift] | [light] | [line] | [link] | [load] | [lock] | [look] |
    [make] | [match] | [mess] | [mix] | [mop] | [move] | [open] | [pack] | [pair] | [pay] | [pick] |
    [pile] | [pin] | [pull] | [pump] | [push] | [put] | [raise] | [ring] | [rip] | [roll] |
    [round] | [save] | [scoop] | [screw] | [seal] | [send] | [serve] | [set] | [shake] | [shut] |
    [sign] | [slice] | [snap] | [soak] | [speed] | [split] | [stack] | [stand] | [start] | [step] |
    [stir] | [store] | [sum] | [sweep] | [switch] | [take] | [tape] | [tear] | [think] | [throw] |
    [tidy] | [tie] | [tighten] | [top] | [touch] | [train] | [tune] | [turn] | [type] | [use] |
    [wake] | [warm] | [wash] | [weigh] | [whip] | [wind] | [wipe] | [work] | [wrap] | [write] |
    [zip].
v(base, object(passive)) -->
    [find] | [get] | [have] | [keep] | [leave] | [like] | [need] | [see] | [want].
% Verbs without an object that make a noun, as in `the barking`. Any transitive verb does.
v(base, activity) -->
    [bark] | [beep] | [buzz] | [chat] | [complain] | [cough] | [cry] | [gossip] | [grumble] |
    [howl] | [laugh] | [lie] | [moan] | [sneeze] | [snore] | [squeak] | [stare] | [wait] | [whine].
v(base, alone(undergoing)) --> [deserve] | [need] | [require].
v(base, object(pp(out_of))) --> [talk].
v(base, object(place)) -->
    [find] | [get] | [hang] | [have] | [keep] | [lay] | [leave] | [let] | [need] | [place] | [put] |
    [set] | [stick] | [want].
v(base, object(pp(about))) --> [think].
v(base, object(pp(from))) --> [borrow] | [receive] | [take].
v(base, object(pp(into))) --> [divide] | [talk] | [translate].
v(base, object(pp(of))) -->
    [accuse] | [ask] | [assure] | [build] | [clear] | [compose] | [convict] | [convince] | [cure] |
    [deprive] | [expect] | [form] | [inform] | [make] | [notify] | [remind] | [rob] | [suspect] |
    [think] | [warn].
v(base, object(pp(to))) -->
    [accompany] | [adapt] | [add] | [address] | [adjust] | [admit] | [allocate] | [announce] |
    [apply] | [assign] | [attach] | [attract] | [award] | [bind] | [bring] | [call] | [carry] |
    [chain] | [change] | [close] | [commit] | [compare] | [confess] | [confine] | [connect] |
    [contribute] | [convert] | [convey] | [copy] | [dedicate] | [deliver] | [demonstrate] |
    [describe] | [devote] | [direct] | [distribute] | [do] | [donate] | [download] | [drag] |
    [draw] | [drive] | [drop] | [elect] | [email] | [escort] | [explain] | [export] | [expose] |
    [extend] | [fax] | [feed] | [fly] | [follow] | [forward] | [get] | [give] | [glue] | [grant] |
    [guide] | [hand] | [help] | [hook] | [increase] | [introduce] | [invite] | [issue] | [keep] |
    [lead] | [leave] | [lend] | [lift] | [limit] | [link] | [loan] | [lose] | [lower] | [mail] |
    [make] | [marry] | [match] | [mean] | [mention] | [move] | [narrow] | [offer] | [open] | [owe] |
    [pass] | [paste] | [pay] | [pin] | [pitch] | [point] | [post] | [postpone] | [pour] | [prefer] |
    [present] | [promise] | [promote] | [propose] | [prove] | [provide] | [pull] | [push] | [put] |
    [quote] | [raise] | [read] | [recommend] | [redirect] | [reduce] | [refer] | [relate] |
    [relay] | [release] | [relocate] | [rent] | [repeat] | [report] | [reschedule] | [resend] |
    [restore] | [restrict] | [return] | [reveal] | [run] | [rush] | [sacrifice] | [save] | [say] |
    [sell] | [send] | [sentence] | [serve] | [set] | [shift] | [ship] | [show] | [sing] | [slip] |
    [speak] | [spread] | [stick] | [stretch] | [subject] | [submit] | [suggest] | [supply] |
    [surrender] | [switch] | [take] | [tape] | [teach] | [tell] | [text] | [throw] | [tie] |
    [toss] | [transfer] | [transmit] | [transport] | [treat] | [turn] | [tweet] | [upgrade] |
    [upload] | [walk] | [wave] | [welcome] | [whisper] | [wire] | [write] | [yield].
v(base, object(pp(with))) --> [combine] | [compare] | [present] | [provide].
v(base, object(that)) -->
    [advise] | [assure] | [bet] | [convince] | [inform] | [notify] | [persuade] | [promise] |
    [reassure] | [remind] | [show] | [teach] | [tell] | [warn].
v(base, object(title)) -->
    [appoint] | [consider] | [crown] | [declare] | [elect] | [label] | [name] | [vote].
v(base, object(to)) -->
    [advise] | [allow] | [appoint] | [ask] | [assign] | [authorise] | [authorize] | [beg] |
    [believe] | [bribe] | [cause] | [challenge] | [choose] | [coax] | [command] | [commission] |
    [compel] | [consider] | [convince] | [dare] | [design] | [direct] | [drive] | [elect] |
    [empower] | [enable] | [encourage] | [entice] | [entitle] | [expect] | [find] | [forbid] |
    [force] | [get] | [help] | [hire] | [inspire] | [instruct] | [intend] | [invite] | [know] |
    [lead] | [like] | [love] | [motivate] | [need] | [oblige] | [order] | [pay] | [permit] |
    [persuade] | [prefer] | [prepare] | [press] | [pressure] | [program] | [promise] | [prompt] |
    [push] | [remind] | [request] | [require] | [schedule] | [select] | [set] | [suppose] | [take] |
    [teach] | [tell] | [tempt] | [train] | [trust] | [understand] | [urge] | [use] | [want] |
    [warn].
v(base, object(tough)) --> [cost] | [take].
v(base, object(wh)) --> [advise] | [ask] | [inform] | [remind] | [show] | [teach] | [tell].
v(base, causative) --> [hear] | [make] | [see].
v(base, located) -->
    [begin] | [end] | [form] | [go] | [grow] | [happen] | [lie] | [live] | [meet] | [occur] |
    [park] | [remain] | [sit] | [sleep] | [stand] | [start] | [stay] | [stop] | [wait] | [work].
% `Open` verbs end a comparison: `than I thought`. `Presents`: `here comes the bus`.
v(base, open) -->
    [appear] | [expect] | [hope] | [imagine] | [intend] | [like] | [look] | [mention] | [need] |
    [plan] | [please] | [prefer] | [promise] | [realise] | [realize] | [remember] | [request] |
    [say] | [seem] | [sound] | [suggest] | [think] | [want] | [wish].
v(base, posture) -->
    [arrive] | [come] | [die] | [leave] | [lie] | [sit] | [stand] | [stay] | [wait] | [walk].
v(base, presents) --> [come] | [go].
v(base, quote) -->
    [add] | [admit] | [agree] | [announce] | [answer] | [ask] | [claim] | [confirm] | [continue] |
    [cry] | [exclaim] | [explain] | [insist] | [mutter] | [note] | [reply] | [report] | [say] |
    [scream] | [shout] | [show] | [sigh] | [suggest] | [tell] | [think] | [warn] | [whisper] |
    [write] | [yell].
v(base, understood) -->
    [believe] | [delay] | [expect] | [finish] | [mind] | [practice] | [practise] | [quit] |
    [recall] | [reckon] | [resist] | [resume] | [say] | [suppose] | [tell].

% Verbs that have only some forms.
v(fin(past, _), alone(to)) --> [used].
v(ing, intransitive) --> [doing].
v(ing, alone(to)) --> [going].
v(ing, alone(bare)) --> [gonna].
v(en, alone(bare)) --> [gotta].
v(fin(present, first), alone(bare)) --> [wanna].
v(fin(present, pl), alone(bare)) --> [wanna].
verbal(base) --> [beware], pp(of).
verbal(passive) --> ( [said] | [thought] | [known] | [reported] | [estimated] ), < infinitive >.

% ---- Irregular verbs. `ed` is the past tense, and `en` the past participle.

v(ref(arise, ed)) --> [arose].
v(ref(arise, en)) --> [arisen].
v(ref(awake, ed)) --> [awoke].
v(ref(awake, en)) --> [awoken].
v(ref(babysit, [ed, en])) --> [babysat].
v(ref(bear, ed)) --> [bore].
v(ref(bear, en)) --> [borne].
v(ref(beat, ed)) --> [beat].
v(ref(beat, en)) --> [beaten].
v(ref(become, ed)) --> [became].
v(ref(become, en)) --> [become].
v(ref(begin, ed)) --> [began].
v(ref(begin, en)) --> [begun].
v(ref(bend, [ed, en])) --> [bent].
v(ref(bet, [ed, en])) --> [bet].
v(ref(bid, [ed, en])) --> [bid].
v(ref(bind, [ed, en])) --> [bound].
v(ref(bite, ed)) --> [bit].
v(ref(bite, en)) --> [bitten].
v(ref(bleed, [ed, en])) --> [bled].
v(ref(blow, ed)) --> [blew].
v(ref(blow, en)) --> [blown].
v(ref(break, ed)) --> [broke].
v(ref(break, en)) --> [broken].
v(ref(breed, [ed, en])) --> [bred].
v(ref(bring, [ed, en])) --> [brought].
v(ref(broadcast, [ed, en])) --> [broadcast].
v(ref(build, [ed, en])) --> [built].
v(ref(burn, [ed, en])) --> [burned] | [burnt].
v(ref(burst, [ed, en])) --> [burst].
v(ref(buy, [ed, en])) --> [bought].
v(ref(cast, [ed, en])) --> [cast].
v(ref(catch, [ed, en])) --> [caught].
v(ref(choose, ed)) --> [chose].
v(ref(choose, en)) --> [chosen].
v(ref(cling, [ed, en])) --> [clung].
v(ref(come, ed)) --> [came].
v(ref(come, en)) --> [come].
v(ref(cost, [ed, en])) --> [cost].
v(ref(creep, [ed, en])) --> [crept].
v(ref(cut, [ed, en])) --> [cut].
v(ref(deal, [ed, en])) --> [dealt].
v(ref(dig, [ed, en])) --> [dug].
v(ref(dive, ed)) --> [dived] | [dove].
v(ref(dive, en)) --> [dived].
v(ref(do, ed)) --> [did].
v(ref(do, en)) --> [done].
v(ref(draw, ed)) --> [drew].
v(ref(draw, en)) --> [drawn].
v(ref(dream, [ed, en])) --> [dreamed] | [dreamt].
v(ref(drink, ed)) --> [drank].
v(ref(drink, en)) --> [drunk].
v(ref(drive, ed)) --> [drove].
v(ref(drive, en)) --> [driven].
v(ref(dwell, [ed, en])) --> [dwelt] | [dwelled].
v(ref(eat, ed)) --> [ate].
v(ref(eat, en)) --> [eaten].
v(ref(fall, ed)) --> [fell].
v(ref(fall, en)) --> [fallen].
v(ref(feed, [ed, en])) --> [fed].
v(ref(feel, [ed, en])) --> [felt].
v(ref(fight, [ed, en])) --> [fought].
v(ref(find, [ed, en])) --> [found].
v(ref(fit, [ed, en])) --> [fit] | [fitted].
v(ref(flee, [ed, en])) --> [fled].
v(ref(fly, ed)) --> [flew].
v(ref(fly, en)) --> [flown].
v(ref(forbid, ed)) --> [forbade].
v(ref(forbid, en)) --> [forbidden].
v(ref(forecast, [ed, en])) --> [forecast].
v(ref(foresee, ed)) --> [foresaw].
v(ref(foresee, en)) --> [foreseen].
v(ref(forget, ed)) --> [forgot].
v(ref(forget, en)) --> [forgotten].
v(ref(forgive, ed)) --> [forgave].
v(ref(forgive, en)) --> [forgiven].
v(ref(freeze, ed)) --> [froze].
v(ref(freeze, en)) --> [frozen].
v(ref(get, [ed, en])) --> [got].
v(ref(get, en)) --> [gotten].
v(ref(give, ed)) --> [gave].
v(ref(give, en)) --> [given].
v(ref(go, ed)) --> [went].
v(ref(go, en)) --> [gone].
v(ref(grind, [ed, en])) --> [ground].
v(ref(grow, ed)) --> [grew].
v(ref(grow, en)) --> [grown].
v(ref(hang, [ed, en])) --> [hung].
v(ref(have, [ed, en])) --> [had].
v(ref(have, s)) --> [has].
v(ref(hear, [ed, en])) --> [heard].
v(ref(hide, ed)) --> [hid].
v(ref(hide, en)) --> [hidden].
v(ref(hit, [ed, en])) --> [hit].
v(ref(hold, [ed, en])) --> [held].
v(ref(hurt, [ed, en])) --> [hurt].
v(ref(keep, [ed, en])) --> [kept].
v(ref(kneel, [ed, en])) --> [knelt] | [kneeled].
v(ref(know, ed)) --> [knew].
v(ref(know, en)) --> [known].
v(ref(lay, [ed, en])) --> [laid].
v(ref(lead, [ed, en])) --> [led].
v(ref(lean, [ed, en])) --> [leaned] | [leant].
v(ref(leap, [ed, en])) --> [leaped] | [leapt].
v(ref(learn, [ed, en])) --> [learned] | [learnt].
v(ref(leave, [ed, en])) --> [left].
v(ref(lend, [ed, en])) --> [lent].
v(ref(let, [ed, en])) --> [let].
v(ref(lie, ed)) --> [lay] | [lied].
v(ref(lie, en)) --> [lain] | [lied].
v(ref(light, [ed, en])) --> [lit] | [lighted].
v(ref(lose, [ed, en])) --> [lost].
v(ref(make, [ed, en])) --> [made].
v(ref(mean, [ed, en])) --> [meant].
v(ref(meet, [ed, en])) --> [met].
v(ref(mislead, [ed, en])) --> [misled].
v(ref(misread, [ed, en])) --> [misread].
v(ref(mistake, ed)) --> [mistook].
v(ref(mistake, en)) --> [mistaken].
v(ref(misunderstand, [ed, en])) --> [misunderstood].
v(ref(mow, ed)) --> [mowed].
v(ref(mow, en)) --> [mown] | [mowed].
v(ref(offset, [ed, en])) --> [offset].
v(ref(outgrow, ed)) --> [outgrew].
v(ref(outgrow, en)) --> [outgrown].
v(ref(overcome, ed)) --> [overcame].
v(ref(overcome, en)) --> [overcome].
v(ref(overdo, ed)) --> [overdid].
v(ref(overdo, en)) --> [overdone].
v(ref(overeat, ed)) --> [overate].
v(ref(overeat, en)) --> [overeaten].
v(ref(overhear, [ed, en])) --> [overheard].
v(ref(overpay, [ed, en])) --> [overpaid].
v(ref(override, ed)) --> [overrode].
v(ref(override, en)) --> [overridden].
v(ref(oversee, ed)) --> [oversaw].
v(ref(oversee, en)) --> [overseen].
v(ref(oversleep, [ed, en])) --> [overslept].
v(ref(overtake, ed)) --> [overtook].
v(ref(overtake, en)) --> [overtaken].
v(ref(overthrow, ed)) --> [overthrew].
v(ref(overthrow, en)) --> [overthrown].
v(ref(pay, [ed, en])) --> [paid].
v(ref(proofread, [ed, en])) --> [proofread].
v(ref(prove, ed)) --> [proved].
v(ref(prove, en)) --> [proved] | [proven].
v(ref(put, [ed, en])) --> [put].
v(ref(quit, [ed, en])) --> [quit].
v(ref(read, [ed, en])) --> [read].
v(ref(rebuild, [ed, en])) --> [rebuilt].
v(ref(redo, ed)) --> [redid].
v(ref(redo, en)) --> [redone].
v(ref(remake, [ed, en])) --> [remade].
v(ref(repay, [ed, en])) --> [repaid].
v(ref(reread, [ed, en])) --> [reread].
v(ref(resell, [ed, en])) --> [resold].
v(ref(resend, [ed, en])) --> [resent].
v(ref(reset, [ed, en])) --> [reset].
v(ref(retake, ed)) --> [retook].
v(ref(retake, en)) --> [retaken].
v(ref(retell, [ed, en])) --> [retold].
v(ref(rethink, [ed, en])) --> [rethought].
v(ref(rewind, [ed, en])) --> [rewound].
v(ref(rewrite, ed)) --> [rewrote].
v(ref(rewrite, en)) --> [rewritten].
v(ref(ride, ed)) --> [rode].
v(ref(ride, en)) --> [ridden].
v(ref(ring, ed)) --> [rang].
v(ref(ring, en)) --> [rung].
v(ref(rise, ed)) --> [rose].
v(ref(rise, en)) --> [risen].
v(ref(run, ed)) --> [ran].
v(ref(run, en)) --> [run].
v(ref(say, [ed, en])) --> [said].
v(ref(see, ed)) --> [saw].
v(ref(see, en)) --> [seen].
v(ref(seek, [ed, en])) --> [sought].
v(ref(sell, [ed, en])) --> [sold].
v(ref(send, [ed, en])) --> [sent].
v(ref(set, [ed, en])) --> [set].
v(ref(sew, ed)) --> [sewed].
v(ref(sew, en)) --> [sewn] | [sewed].
v(ref(shake, ed)) --> [shook].
v(ref(shake, en)) --> [shaken].
v(ref(shed, [ed, en])) --> [shed].
v(ref(shine, [ed, en])) --> [shone].
v(ref(shoot, [ed, en])) --> [shot].
v(ref(show, en)) --> [shown].
v(ref(shrink, ed)) --> [shrank].
v(ref(shrink, en)) --> [shrunk].
v(ref(shut, [ed, en])) --> [shut].
v(ref(sing, ed)) --> [sang].
v(ref(sing, en)) --> [sung].
v(ref(sink, ed)) --> [sank].
v(ref(sink, en)) --> [sunk].
v(ref(sit, [ed, en])) --> [sat].
v(ref(slay, ed)) --> [slew].
v(ref(slay, en)) --> [slain].
v(ref(sleep, [ed, en])) --> [slept].
v(ref(slide, [ed, en])) --> [slid].
v(ref(slit, [ed, en])) --> [slit].
v(ref(smell, [ed, en])) --> [smelled] | [smelt].
v(ref(sneak, [ed, en])) --> [sneaked] | [snuck].
v(ref(sow, ed)) --> [sowed].
v(ref(sow, en)) --> [sown] | [sowed].
v(ref(speak, ed)) --> [spoke].
v(ref(speak, en)) --> [spoken].
v(ref(speed, [ed, en])) --> [sped] | [speeded].
v(ref(spell, [ed, en])) --> [spelled] | [spelt].
v(ref(spend, [ed, en])) --> [spent].
v(ref(spill, [ed, en])) --> [spilled] | [spilt].
v(ref(spin, [ed, en])) --> [spun].
v(ref(spit, [ed, en])) --> [spat].
v(ref(split, [ed, en])) --> [split].
v(ref(spoil, [ed, en])) --> [spoiled] | [spoilt].
v(ref(spread, [ed, en])) --> [spread].
v(ref(stand, [ed, en])) --> [stood].
v(ref(steal, ed)) --> [stole].
v(ref(steal, en)) --> [stolen].
v(ref(stick, [ed, en])) --> [stuck].
v(ref(sting, [ed, en])) --> [stung].
v(ref(stink, ed)) --> [stank].
v(ref(stink, en)) --> [stunk].
v(ref(strike, [ed, en])) --> [struck].
v(ref(strive, ed)) --> [strove].
v(ref(strive, en)) --> [striven].
v(ref(swear, ed)) --> [swore].
v(ref(swear, en)) --> [sworn].
v(ref(sweep, [ed, en])) --> [swept].
v(ref(swell, ed)) --> [swelled].
v(ref(swell, en)) --> [swollen] | [swelled].
v(ref(swim, ed)) --> [swam].
v(ref(swim, en)) --> [swum].
v(ref(swing, [ed, en])) --> [swung].
v(ref(take, ed)) --> [took].
v(ref(take, en)) --> [taken].
v(ref(teach, [ed, en])) --> [taught].
v(ref(tear, ed)) --> [tore].
v(ref(tear, en)) --> [torn].
v(ref(tell, [ed, en])) --> [told].
v(ref(think, [ed, en])) --> [thought].
v(ref(throw, ed)) --> [threw].
v(ref(throw, en)) --> [thrown].
v(ref(tread, ed)) --> [trod].
v(ref(tread, en)) --> [trodden].
v(ref(troubleshoot, [ed, en])) --> [troubleshot].
v(ref(undergo, ed)) --> [underwent].
v(ref(undergo, en)) --> [undergone].
v(ref(understand, [ed, en])) --> [understood].
v(ref(undertake, ed)) --> [undertook].
v(ref(undertake, en)) --> [undertaken].
v(ref(undo, ed)) --> [undid].
v(ref(undo, en)) --> [undone].
v(ref(unwind, [ed, en])) --> [unwound].
v(ref(uphold, [ed, en])) --> [upheld].
v(ref(upset, [ed, en])) --> [upset].
v(ref(wake, ed)) --> [woke].
v(ref(wake, en)) --> [woken].
v(ref(wear, ed)) --> [wore].
v(ref(wear, en)) --> [worn].
v(ref(weave, ed)) --> [wove].
v(ref(weave, en)) --> [woven].
v(ref(weep, [ed, en])) --> [wept].
v(ref(win, [ed, en])) --> [won].
v(ref(wind, [ed, en])) --> [wound].
v(ref(withdraw, ed)) --> [withdrew].
v(ref(withdraw, en)) --> [withdrawn].
v(ref(withhold, [ed, en])) --> [withheld].
v(ref(withstand, [ed, en])) --> [withstood].
v(ref(worship, [ed, en])) --> [worshipped] | [worshiped].
v(ref(worship, ing)) --> [worshipping] | [worshiping].
v(ref(wring, [ed, en])) --> [wrung].
v(ref(write, ed)) --> [wrote].
v(ref(write, en)) --> [written].

% These forms come from `enroll` and `fulfill`.
v(lacks(ed)) --> [enrol] | [fulfil].
v(lacks(en)) --> [enrol] | [fulfil].
v(lacks(ing)) --> [enrol] | [fulfil].

% ---- Idioms. A cut rules out the literal reading.

v(base, intransitive) --> [kick, the, bucket], !.
v(base, intransitive) --> [take, place], !.
v(base, intransitive) -->
    [attend, church] | [break, even] | [break, loose] | [catch, fire] | [change, course] |
    [change, hands] | [come, in, handy] | [do, badly] | [do, better] | [do, fine] | [do, great] |
    [do, likewise] | [do, okay] | [do, right] | [do, so] | [do, well] | [do, without] |
    [do, wrong] | [feel, at, home] | [get, up] | [give, up] | [give, way] | [go, without] |
    [guess, not] | [hold, still] | [hope, not] | [keep, still] | [keep, track] | [keep, watch] |
    [leave, town] | [let, go] | [lose, face] | [lose, heart] | [make, do] | [make, it] |
    [make, sense] | [make, way] | [mean, well] | [move, house] | [pay, full, price] |
    [play, catch] | [play, fair] | [play, safe] | [set, foot] | [set, sail] | [sit, down] |
    [sit, still] | [sleep, a, wink] | [stand, still] | [stand, up] | [stay, put] | [stay, still] |
    [stay, the, night] | [suppose, not] | [take, aim] | [take, care] | [take, it, easy] |
    [take, office] | [take, part] | [take, root] | [wake, up] | [wave, goodbye].
v(base, transitive) --> [look, after], !.
v(base, transitive) -->
    [come, across] | [come, up, with] | [find, attached] | [find, enclosed] | [get, on] |
    [get, over] | [get, rid, of] | [get, through] | [put, up, with] | [take, care, of].
v(base, alone(adj)) --> [end, up] | [turn, out].
v(base, alone(ing)) --> [carry, on] | [end, up] | [give, up] | [go, on] | [keep, on] | [put, off].
v(base, alone(pp(of))) -->
    [catch, sight] | [get, hold] | [keep, track] | [let, go] | [lose, count] | [lose, sight] |
    [lose, track] | [make, fun] | [make, sense] | [make, use] | [run, out] | [take, advantage] |
    [take, note] | [think, better].
v(base, alone(pp(to))) --> [look, forward], !.
v(base, alone(pp(to))) -->
    [face, up] | [get, round] | [give, rise] | [give, way] | [live, up] | [look, up] | [make, it].
v(base, alone(that)) -->
    [bear, in, mind] | [figure, out] | [find, out] | [keep, in, mind] | [make, certain] |
    [make, clear] | [make, sure] | [point, out] | [see, to, it] | [take, it] | [turn, out].
v(base, alone(to)) --> [have, yet] | [make, sure] | [set, out] | [turn, out].
v(base, alone(wh)) --> [figure, out] | [find, out] | [work, out].
v(base, object(pp(of))) --> [make, up].
v(base, intransitive) --> [take], np(_, acc), [into, account].
verbal(passive) --> [taken, into, account].
np(Agr, Case) --> [not, only], < np(_, Case) >, [but, also], < np(Agr, Case) >.
adjp --> [not, only], < adjp >, [but, also], < adjp >.
vp(Form, First) --> [not, only], < vp(Form, First) >, [but, also], < later_vp(Form) >.
v(base, intransitive) --> [take], np(_, acc), [for, granted].
v(base, intransitive) --> [do], < np(_, acc) >, [a], ( [favour] | [favor] ).
