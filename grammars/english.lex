% The words of english.xgs, in their base forms. The grammar's suffix rules make the regular
% forms, and each `ref` entry gives an irregular one.

% ---- Pronouns

personal(first, nom) --> [i].
personal(first, acc) --> [me].
personal(sg, nom) --> [he].
personal(sg, nom) --> [she].
personal(sg, acc) --> [him].
personal(sg, acc) --> [her].
personal(sg, _) --> [it].
personal(pl, nom) --> [we].
personal(pl, nom) --> [they].
personal(pl, acc) --> [us].
personal(pl, acc) --> [them].
personal(pl, _) --> [you].
pronoun(first, acc) --> [myself].
pronoun(sg, acc) --> [himself].
pronoun(sg, acc) --> [herself].
pronoun(sg, acc) --> [itself].
pronoun(sg, acc) --> [that].
pronoun(sg, _) --> [this].
pronoun(pl, acc) --> [ourselves].
pronoun(pl, acc) --> [themselves].
pronoun(pl, acc) --> [yourself].
pronoun(pl, acc) --> [yourselves].
pronoun(pl, acc) --> [each, other].
pronoun(pl, _) --> [these].
pronoun(pl, _) --> [those].
pronoun(_, _) --> [mine].
pronoun(_, _) --> [yours].
pronoun(_, _) --> [hers].
pronoun(_, _) --> [ours].
pronoun(_, _) --> [theirs].
indefinite(person) --> [someone].
indefinite(person) --> [somebody].
indefinite(person) --> [anyone].
indefinite(person) --> [anybody].
indefinite(person) --> [everyone].
indefinite(person) --> [everybody].
indefinite(person) --> [nobody].
indefinite(person) --> [no, one].
indefinite(thing) --> [something].
indefinite(thing) --> [anything].
indefinite(thing) --> [everything].
indefinite(thing) --> [nothing].
wh_pronoun(sg, _) --> [who].
wh_pronoun(sg, _) --> [what].
wh_pronoun(_, _) --> [which].
wh_pronoun(sg, acc) --> [whom].
relative_pronoun(person, _, wh) --> [who].
relative_pronoun(person, acc, wh) --> [whom].
relative_pronoun(thing, _, wh) --> [which].
relative_pronoun(_, _, that) --> [that].

% ---- Determiners

det(_, _, definite) --> [the].
det(_, _, definite) --> [my].
det(_, _, definite) --> [your].
det(_, _, definite) --> [his].
det(_, _, definite) --> [her].
det(_, _, definite) --> [its].
det(_, _, definite) --> [our].
det(_, _, definite) --> [their].
det(sg, _, definite) --> [this].
det(sg, _, definite) --> [that].
det(pl, _, definite) --> [these].
det(pl, _, definite) --> [those].
det(sg, count, other) --> [a].
det(sg, count, other) --> [an].
det(sg, count, other) --> [every].
det(sg, count, other) --> [each].
det(sg, count, other) --> [another].
det(sg, count, other) --> [either].
det(sg, count, other) --> [neither].
det(sg, count, other) --> [such, a].
det(sg, count, other) --> [such, an].
det(_, _, other) --> [some].
det(_, _, other) --> [any].
det(_, _, other) --> [no].
det(pl, count, other) --> [all].
det(pl, count, other) --> [both].
det(pl, count, other) --> [many].
det(pl, count, other) --> [several].
det(pl, count, other) --> [few].
det(pl, count, other) --> [a, few].
det(pl, count, other) --> [most].
det(pl, count, other) --> [more].
det(pl, count, other) --> [fewer].
det(pl, count, other) --> [such].
det(pl, count, other) --> [enough].
det(pl, count, other) --> [a, lot, of].
det(sg, mass, other) --> [all].
det(sg, mass, other) --> [much].
det(sg, mass, other) --> [a, little].
det(sg, mass, other) --> [most].
det(sg, mass, other) --> [more].
det(sg, mass, other) --> [less].
det(sg, mass, other) --> [such].
det(sg, mass, other) --> [enough].
det(sg, mass, other) --> [a, lot, of].
predeterminer(pl, count) --> [all].
predeterminer(pl, count) --> [both].
predeterminer(pl, count) --> [half].
predeterminer(sg, mass) --> [all].
predeterminer(sg, mass) --> [half].
wh_det(_, _) --> [which].
wh_det(_, _) --> [what].
wh_det(_, _) --> [whose].
wh_det(pl, count) --> [how, many].
wh_det(sg, mass) --> [how, much].
% A quantifier's own agreement, and that of the phrase after `of`.
quantifier(Agr, Agr) --> [all].
quantifier(Agr, Agr) --> [some].
quantifier(Agr, Agr) --> [any].
quantifier(Agr, Agr) --> [most].
quantifier(Agr, Agr) --> [none].
quantifier(sg, pl) --> [each].
quantifier(sg, pl) --> [one].
quantifier(sg, pl) --> [either].
quantifier(sg, pl) --> [neither].
quantifier(pl, pl) --> [both].
quantifier(pl, pl) --> [many].
quantifier(pl, pl) --> [several].
quantifier(pl, pl) --> [few].
quantifier(pl, pl) --> [a, few].
quantifier(pl, pl) --> [two].
quantifier(pl, pl) --> [three].
quantifier(pl, pl) --> [four].
quantifier(pl, pl) --> [five].
quantifier(sg, sg) --> [much].
numeral(sg) --> [one].
numeral(pl) --> [two].
numeral(pl) --> [three].
numeral(pl) --> [four].
numeral(pl) --> [five].
numeral(pl) --> [six].
numeral(pl) --> [seven].
numeral(pl) --> [eight].
numeral(pl) --> [nine].
numeral(pl) --> [ten].
numeral(pl) --> [eleven].
numeral(pl) --> [twelve].
numeral(pl) --> [twenty].
numeral(pl) --> [a, hundred].
numeral(pl) --> [a, thousand].
ordinal --> [first].
ordinal --> [second].
ordinal --> [third].
ordinal --> [last].
ordinal --> [next].
ordinal --> [only].
ordinal --> [same].
ordinal --> [other].
ordinal --> [own].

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
aux(fin(present, _), modal) --> [can].
aux(fin(present, _), modal) --> [may].
aux(fin(present, _), modal) --> [must].
aux(fin(present, _), modal) --> [shall].
aux(fin(present, _), modal) --> [will].
aux(fin(past, _), modal) --> [could].
aux(fin(past, _), modal) --> [might].
aux(fin(past, _), modal) --> [should].
aux(fin(past, _), modal) --> [would].
aux(fin(present, _), ought) --> [ought].
negative_aux(fin(present, _), modal) --> [cannot].
negative_aux(fin(present, _), modal) --> ['can''t'].
negative_aux(fin(present, _), modal) --> ['won''t'].
negative_aux(fin(present, _), modal) --> ['shan''t'].
negative_aux(fin(present, _), modal) --> ['mustn''t'].
negative_aux(fin(past, _), modal) --> ['couldn''t'].
negative_aux(fin(past, _), modal) --> ['mightn''t'].
negative_aux(fin(past, _), modal) --> ['shouldn''t'].
negative_aux(fin(past, _), modal) --> ['wouldn''t'].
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
raising(fin(present, sg)) --> [seems].
raising(fin(present, sg)) --> [appears].
raising(fin(present, pl)) --> [seem].
raising(fin(present, pl)) --> [appear].
raising(fin(past, _)) --> [seemed].
raising(fin(past, _)) --> [appeared].
raising(base) --> [seem].
raising(base) --> [appear].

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
particle(away) --> [away].
particle(back) --> [back].
particle(down) --> [down].
particle(in) --> [in].
particle(off) --> [off].
particle(on) --> [on].
particle(out) --> [out].
particle(over) --> [over].
particle(up) --> [up].

% ---- Conjunctions

conj(and) --> [and].
conj(or) --> [or].
conj(but) --> [but].
correlative(and) --> [both].
correlative(or) --> [either].
subordinator(finite) --> [after].
subordinator(finite) --> [although].
subordinator(finite) --> [because].
subordinator(finite) --> [before].
subordinator(finite) --> [if].
subordinator(finite) --> [since].
subordinator(finite) --> [though].
subordinator(finite) --> [unless].
subordinator(finite) --> [until].
subordinator(finite) --> [when].
subordinator(finite) --> [whenever].
subordinator(finite) --> [while].
subordinator(finite) --> [so, that].
subordinator(finite) --> [as, soon, as].
subordinator(finite) --> [even, if].
subordinator(participial) --> [when].
subordinator(participial) --> [while].
subordinator(participial) --> [although].
subordinator(infinitive) --> [in, order].
subordinator(infinitive) --> [so, as].

% ---- Adverbs. Those in -ly come from their adjectives.

wh_adv(place) --> [where].
wh_adv(other) --> [when].
wh_adv(other) --> [why].
wh_adv(other) --> [how].
adv(front) --> [however].
adv(front) --> [therefore].
adv(front) --> [moreover].
adv(front) --> [perhaps].
adv(front) --> [maybe].
adv(front) --> [thus].
adv(front) --> [of, course].
adv(front) --> [for, example].
adv(middle) --> [always].
adv(middle) --> [never].
adv(middle) --> [just].
adv(middle) --> [seldom].
adv(middle) --> [still].
adv(middle) --> [almost].
adv(middle) --> [ever].
adv(middle) --> [even].
adv(middle) --> [only].
adv(middle) --> [really].
adv(anywhere) --> [also].
adv(anywhere) --> [already].
adv(anywhere) --> [often].
adv(anywhere) --> [sometimes].
adv(anywhere) --> [soon].
adv(anywhere) --> [now].
adv(anywhere) --> [then].
adv(anywhere) --> [once].
adv(anywhere) --> [well].
adv(anywhere) --> [fast].
adv(anywhere) --> [hard].
adv(end) --> [again].
adv(end) --> [today].
adv(end) --> [tomorrow].
adv(end) --> [tonight].
adv(end) --> [yesterday].
adv(end) --> [twice].
adv(end) --> [together].
adv(end) --> [too].
adv(end) --> [yet].
adv(end) --> [early].
adv(end) --> [late].
adv(place) --> [here].
adv(place) --> [there].
adv(place) --> [home].
adv(place) --> [away].
adv(place) --> [outside].
adv(place) --> [inside].
adv(place) --> [everywhere].
adv(place) --> [somewhere].
adv(comparative) --> [better].
adv(comparative) --> [worse].
adv(comparative) --> [faster].
adv(comparative) --> [harder].
adv(comparative) --> [earlier].
adv(comparative) --> [later].
degree --> [very].
degree --> [too].
degree --> [so].
degree --> [quite].
degree --> [rather].
period --> [day].
period --> [week].
period --> [month].
period --> [year].
period --> [morning].
period --> [evening].
period --> [night].
period --> [time].

% ---- Names

name(person) --> [john].
name(person) --> [mary].
name(person) --> [kim].
name(person) --> [alice].
name(person) --> [bob].
name(person) --> [peter].
name(person) --> [susan].
name(person) --> [tom].
name(person) --> [anna].
name(person) --> [david].
name(thing) --> [diagram].
name(thing) --> [prolog].
name(thing) --> [english].
name(thing) --> [chinese].
name(thing) --> [japanese].
name(thing) --> [london].
name(thing) --> [paris].
name(thing) --> [tokyo].

% ---- Nouns

n(sg, count, person) --> [man].
n(sg, count, person) --> [woman].
n(sg, count, person) --> [child].
n(sg, count, person) --> [person].
n(sg, count, person) --> [boy].
n(sg, count, person) --> [girl].
n(sg, count, person) --> [baby].
n(sg, count, person) --> [friend].
n(sg, count, person) --> [student].
n(sg, count, person) --> [teacher].
n(sg, count, person) --> [author].
n(sg, count, person) --> [writer].
n(sg, count, person) --> [reader].
n(sg, count, person) --> [speaker].
n(sg, count, person) --> [linguist].
n(sg, count, person) --> [programmer].
n(sg, count, person) --> [user].
n(sg, count, person) --> [doctor].
n(sg, count, person) --> [farmer].
n(sg, count, person) --> [king].
n(sg, count, person) --> [queen].
n(sg, count, person) --> [mother].
n(sg, count, person) --> [father].
n(sg, count, person) --> [brother].
n(sg, count, person) --> [sister].
n(sg, count, person) --> [parent].
n(sg, count, person) --> [neighbour].
n(sg, count, person) --> [neighbor].
n(sg, count, person) --> [scientist].
n(sg, count, person) --> [engineer].
n(sg, count, person) --> [manager].
n(sg, count, person) --> [worker].
n(sg, count, person) --> [driver].
n(sg, count, person) --> [player].
n(sg, count, person) --> [artist].
n(sg, count, _) --> [dog].
n(sg, count, _) --> [cat].
n(sg, count, _) --> [horse].
n(sg, count, _) --> [bird].
n(sg, count, _) --> [sheep].
n(sg, count, _) --> [mouse].
n(sg, count, _) --> [team].
n(sg, count, _) --> [family].
n(sg, count, _) --> [group].
n(sg, count, thing) --> [window].
n(sg, count, thing) --> [door].
n(sg, count, thing) --> [house].
n(sg, count, thing) --> [room].
n(sg, count, thing) --> [table].
n(sg, count, thing) --> [chair].
n(sg, count, thing) --> [bed].
n(sg, count, thing) --> [wall].
n(sg, count, thing) --> [garden].
n(sg, count, thing) --> [park].
n(sg, count, thing) --> [hill].
n(sg, count, thing) --> [river].
n(sg, count, thing) --> [road].
n(sg, count, thing) --> [street].
n(sg, count, thing) --> [city].
n(sg, count, thing) --> [town].
n(sg, count, thing) --> [country].
n(sg, count, thing) --> [school].
n(sg, count, thing) --> [office].
n(sg, count, thing) --> [shop].
n(sg, count, thing) --> [station].
n(sg, count, thing) --> [car].
n(sg, count, thing) --> [bus].
n(sg, count, thing) --> [train].
n(sg, count, thing) --> [ship].
n(sg, count, thing) --> [boat].
n(sg, count, thing) --> [bucket].
n(sg, count, thing) --> [box].
n(sg, count, thing) --> [key].
n(sg, count, thing) --> [ball].
n(sg, count, thing) --> [book].
n(sg, count, thing) --> [letter].
n(sg, count, thing) --> [page].
n(sg, count, thing) --> [picture].
n(sg, count, thing) --> [story].
n(sg, count, thing) --> [song].
n(sg, count, thing) --> [film].
n(sg, count, thing) --> [game].
n(sg, count, thing) --> [gift].
n(sg, count, thing) --> [apple].
n(sg, count, thing) --> [cake].
n(sg, count, thing) --> [egg].
n(sg, count, thing) --> [tree].
n(sg, count, thing) --> [flower].
n(sg, count, thing) --> [telescope].
n(sg, count, thing) --> [machine].
n(sg, count, thing) --> [computer].
n(sg, count, thing) --> [hand].
n(sg, count, thing) --> [eye].
n(sg, count, thing) --> [head].
n(sg, count, thing) --> [day].
n(sg, count, thing) --> [week].
n(sg, count, thing) --> [month].
n(sg, count, thing) --> [year].
n(sg, count, thing) --> [morning].
n(sg, count, thing) --> [evening].
n(sg, count, thing) --> [night].
n(sg, count, thing) --> [hour].
n(sg, count, thing) --> [minute].
n(sg, count, thing) --> [place].
n(sg, count, thing) --> [way].
n(sg, count, thing) --> [thing].
n(sg, count, thing) --> [name].
n(sg, count, thing) --> [number].
n(sg, count, thing) --> [part].
n(sg, count, thing) --> [kind].
n(sg, count, thing) --> [type].
n(sg, count, thing) --> [form].
n(sg, count, thing) --> [case].
n(sg, count, thing) --> [point].
n(sg, count, thing) --> [problem].
n(sg, count, thing) --> [question].
n(sg, count, thing) --> [answer].
n(sg, count, thing) --> [idea].
n(sg, count, thing) --> [fact].
n(sg, count, thing) --> [claim].
n(sg, count, thing) --> [reason].
n(sg, count, thing) --> [result].
n(sg, count, thing) --> [example].
n(sg, count, thing) --> [method].
n(sg, count, thing) --> [plan].
n(sg, count, thing) --> [attempt].
n(sg, count, thing) --> [decision].
n(sg, count, thing) --> [ability].
n(sg, count, thing) --> [belief].
n(sg, count, thing) --> [chance].
n(sg, count, thing) --> [goal].
n(sg, count, thing) --> [job].
n(sg, count, thing) --> [lesson].
n(sg, count, thing) --> [meeting].
n(sg, count, thing) --> [test].
n(sg, count, thing) --> [error].
n(sg, count, thing) --> [rumour].
n(sg, count, thing) --> [rumor].
n(sg, count, thing) --> [diagram].
n(sg, count, thing) --> [paper].
n(sg, count, thing) --> [rating].
n(sg, count, thing) --> [sentence].
n(sg, count, thing) --> [phrase].
n(sg, count, thing) --> [word].
n(sg, count, thing) --> [noun].
n(sg, count, thing) --> [verb].
n(sg, count, thing) --> [clause].
n(sg, count, thing) --> [category].
n(sg, count, thing) --> [constituent].
n(sg, count, thing) --> [relation].
n(sg, count, thing) --> [domain].
n(sg, count, thing) --> [application].
n(sg, count, thing) --> [overview].
n(sg, count, thing) --> [annotation].
n(sg, count, thing) --> [system].
n(sg, count, thing) --> [expression].
n(sg, count, thing) --> [description].
n(sg, count, thing) --> [procedure].
n(sg, count, thing) --> [score].
n(sg, count, thing) --> [rule].
n(sg, count, thing) --> [parser].
n(sg, count, thing) --> [program].
n(sg, count, thing) --> [tool].
n(sg, count, thing) --> [model].
n(sg, count, thing) --> [theory].
n(sg, count, thing) --> [feature].
n(sg, count, thing) --> [gap].
n(sg, count, thing) --> [trace].
n(sg, count, thing) --> [entry].
n(sg, count, thing) --> [dictionary].
n(sg, count, thing) --> [list].
n(sg, count, thing) --> [value].
n(sg, count, thing) --> [level].
n(sg, count, thing) --> [step].
n(sg, count, thing) --> [text].
n(sg, count, thing) --> [report].
n(sg, count, thing) --> [interpretation].
n(sg, count, thing) --> [representation].
n(sg, count, thing) --> [noun, +phrase].
n(sg, count, thing) --> [relative, +clause].
n(sg, _, thing) --> [analysis].
n(sg, _, thing) --> [dialogue].
n(sg, _, thing) --> [grammar].
n(sg, _, thing) --> [context].
n(sg, _, thing) --> [use].
n(sg, _, thing) --> [structure].
n(sg, _, thing) --> [language].
n(sg, _, thing) --> [meaning].
n(sg, _, thing) --> [time].
n(sg, _, thing) --> [work].
n(sg, _, thing) --> [light].
n(sg, _, thing) --> [food].
n(sg, _, thing) --> [tea].
n(sg, _, thing) --> [coffee].
n(sg, _, thing) --> [life].
n(sg, _, thing) --> [ambiguity].
n(sg, _, thing) --> [agreement].
n(sg, _, thing) --> [memory].
n(sg, mass, thing) --> [information].
n(sg, mass, thing) --> [knowledge].
n(sg, mass, thing) --> [water].
n(sg, mass, thing) --> [milk].
n(sg, mass, thing) --> [bread].
n(sg, mass, thing) --> [money].
n(sg, mass, thing) --> [music].
n(sg, mass, thing) --> [rain].
n(sg, mass, thing) --> [snow].
n(sg, mass, thing) --> [software].
n(sg, mass, thing) --> [research].
n(sg, mass, thing) --> [evidence].
n(sg, mass, thing) --> [advice].
n(sg, mass, thing) --> [syntax].
n(sg, mass, thing) --> [help].
n(sg, mass, thing) --> [weather].
n(pl, count, _) --> [others].
classifier(sg) --> [kind].
classifier(sg) --> [sort].
classifier(sg) --> [type].
clausal_noun(sg, why) --> [reason].
clausal_noun(sg, that) --> [claim].
clausal_noun(sg, that) --> [fact].
clausal_noun(sg, that) --> [idea].
clausal_noun(sg, that) --> [belief].
clausal_noun(sg, that) --> [report].
clausal_noun(sg, that) --> [rumour].
clausal_noun(sg, that) --> [rumor].
clausal_noun(sg, to) --> [attempt].
clausal_noun(sg, to) --> [plan].
clausal_noun(sg, to) --> [decision].
clausal_noun(sg, to) --> [ability].
clausal_noun(sg, to) --> [chance].
clausal_noun(sg, to) --> [way].
n(ref(man, s)) --> [men].
n(ref(woman, s)) --> [women].
n(ref(child, s)) --> [children].
n(ref(person, s)) --> [people].
n(ref(sheep, s)) --> [sheep].
n(ref(mouse, s)) --> [mice].
n(ref(analysis, s)) --> [analyses].
n(ref(life, s)) --> [lives].

% ---- Adjectives. A short one takes -er and -est.

adj(short, plain) --> [big].
adj(short, plain) --> [small].
adj(short, plain) --> [large].
adj(short, plain) --> [long].
adj(short, plain) --> [short].
adj(short, plain) --> [tall].
adj(short, plain) --> [high].
adj(short, plain) --> [low].
adj(short, plain) --> [old].
adj(short, plain) --> [young].
adj(short, plain) --> [new].
adj(short, plain) --> [good].
adj(short, plain) --> [bad].
adj(short, plain) --> [hot].
adj(short, plain) --> [cold].
adj(short, plain) --> [warm].
adj(short, plain) --> [dark].
adj(short, plain) --> [bright].
adj(short, plain) --> [red].
adj(short, plain) --> [green].
adj(short, plain) --> [blue].
adj(short, plain) --> [black].
adj(short, plain) --> [white].
adj(short, plain) --> [fast].
adj(short, plain) --> [slow].
adj(short, plain) --> [quick].
adj(short, plain) --> [easy].
adj(short, plain) --> [hard].
adj(short, plain) --> [simple].
adj(short, plain) --> [clear].
adj(short, plain) --> [happy].
adj(short, plain) --> [sad].
adj(short, plain) --> [angry].
adj(short, plain) --> [busy].
adj(short, plain) --> [heavy].
adj(short, plain) --> [rich].
adj(short, plain) --> [poor].
adj(short, plain) --> [strong].
adj(short, plain) --> [weak].
adj(short, plain) --> [clean].
adj(short, plain) --> [full].
adj(short, plain) --> [empty].
adj(short, plain) --> [nice].
adj(short, plain) --> [kind].
adj(short, plain) --> [wide].
adj(short, plain) --> [deep].
adj(short, plain) --> [late].
adj(short, plain) --> [early].
adj(short, plain) --> [true].
adj(short, plain) --> [safe].
adj(short, plain) --> [proud].
adj(short, plain) --> [sure].
adj(short, plain) --> [ready].
adj(short, plain) --> [likely].
adj(short, plain) --> [unlikely].
adj(short, plain) --> [great].
adj(short, plain) --> [quiet].
adj(short, plain) --> [loud].
adj(long, plain) --> [important].
adj(long, plain) --> [structural].
adj(long, plain) --> [particular].
adj(long, plain) --> [basic].
adj(long, plain) --> [complex].
adj(long, plain) --> [explanatory].
adj(long, plain) --> [probable].
adj(long, plain) --> [possible].
adj(long, plain) --> [impossible].
adj(long, plain) --> [different].
adj(long, plain) --> [similar].
adj(long, plain) --> [difficult].
adj(long, plain) --> [interesting].
adj(long, plain) --> [beautiful].
adj(long, plain) --> [careful].
adj(long, plain) --> [useful].
adj(long, plain) --> [natural].
adj(long, plain) --> [general].
adj(long, plain) --> [formal].
adj(long, plain) --> [correct].
adj(long, plain) --> [wrong].
adj(long, plain) --> [efficient].
adj(long, plain) --> [ambiguous].
adj(long, plain) --> [grammatical].
adj(long, plain) --> [syntactic].
adj(long, plain) --> [semantic].
adj(long, plain) --> [logical].
adj(long, plain) --> [necessary].
adj(long, plain) --> [special].
adj(long, plain) --> [recent].
adj(long, plain) --> [common].
adj(long, plain) --> [usual].
adj(long, plain) --> [certain].
adj(long, plain) --> [able].
adj(long, plain) --> [eager].
adj(long, plain) --> [afraid].
adj(long, plain) --> [aware].
adj(long, plain) --> [glad].
adj(long, plain) --> [open].
adj(long, plain) --> [tired].
adj(long, plain) --> [famous].
adj(long, plain) --> [complete].
adj(long, plain) --> [final].
adj(long, plain) --> [frequent].
adj(long, plain) --> [various].
adj(long, plain) --> [obvious].
adj(long, pp(of)) --> [afraid].
adj(long, pp(of)) --> [aware].
adj(long, pp(of)) --> [full].
adj(long, pp(of)) --> [proud].
adj(long, pp(of)) --> [sure].
adj(long, pp(of)) --> [tired].
adj(long, pp(to)) --> [similar].
adj(long, pp(to)) --> [important].
adj(long, pp(to)) --> [kind].
adj(long, pp(to)) --> [useful].
adj(long, pp(from)) --> [different].
adj(long, pp(for)) --> [ready].
adj(long, pp(for)) --> [useful].
adj(long, pp(for)) --> [important].
adj(long, pp(for)) --> [necessary].
adj(long, pp(for)) --> [famous].
adj(long, pp(with)) --> [happy].
adj(long, pp(with)) --> [angry].
adj(long, that) --> [sure].
adj(long, that) --> [certain].
adj(long, that) --> [clear].
adj(long, that) --> [glad].
adj(long, that) --> [happy].
adj(long, that) --> [afraid].
adj(long, that) --> [aware].
adj(long, that) --> [likely].
adj(long, that) --> [unlikely].
adj(long, that) --> [probable].
adj(long, that) --> [possible].
adj(long, that) --> [important].
adj(long, that) --> [true].
adj(long, that) --> [obvious].
adj(long, to) --> [able].
adj(long, to) --> [eager].
adj(long, to) --> [ready].
adj(long, to) --> [happy].
adj(long, to) --> [glad].
adj(long, to) --> [afraid].
adj(long, to) --> [likely].
adj(long, to) --> [unlikely].
adj(long, to) --> [certain].
adj(long, to) --> [sure].
adj(long, to) --> [possible].
adj(long, to) --> [impossible].
adj(long, to) --> [important].
adj(long, to) --> [necessary].
adj(long, to) --> [easy].
adj(long, to) --> [hard].
adj(long, to) --> [difficult].
adj(long, tough) --> [easy].
adj(long, tough) --> [hard].
adj(long, tough) --> [difficult].
adj(long, tough) --> [impossible].
adj(ref(good, er)) --> [better].
adj(ref(good, est)) --> [best].
adj(ref(bad, er)) --> [worse].
adj(ref(bad, est)) --> [worst].

% ---- Verbs: intransitive, transitive, alone(Complement) and object(Complement)

v(base, intransitive) --> [sleep].
v(base, intransitive) --> [walk].
v(base, intransitive) --> [run].
v(base, intransitive) --> [come].
v(base, intransitive) --> [go].
v(base, intransitive) --> [arrive].
v(base, intransitive) --> [leave].
v(base, intransitive) --> [laugh].
v(base, intransitive) --> [smile].
v(base, intransitive) --> [cry].
v(base, intransitive) --> [bark].
v(base, intransitive) --> [sing].
v(base, intransitive) --> [dance].
v(base, intransitive) --> [swim].
v(base, intransitive) --> [fly].
v(base, intransitive) --> [fall].
v(base, intransitive) --> [sit].
v(base, intransitive) --> [stand].
v(base, intransitive) --> [wait].
v(base, intransitive) --> [work].
v(base, intransitive) --> [live].
v(base, intransitive) --> [die].
v(base, intransitive) --> [happen].
v(base, intransitive) --> [exist].
v(base, intransitive) --> [appear].
v(base, intransitive) --> [disappear].
v(base, intransitive) --> [agree].
v(base, intransitive) --> [talk].
v(base, intransitive) --> [speak].
v(base, intransitive) --> [listen].
v(base, intransitive) --> [look].
v(base, intransitive) --> [eat].
v(base, intransitive) --> [drink].
v(base, intransitive) --> [read].
v(base, intransitive) --> [write].
v(base, intransitive) --> [play].
v(base, intransitive) --> [open].
v(base, intransitive) --> [close].
v(base, intransitive) --> [hold].
v(base, intransitive) --> [begin].
v(base, intransitive) --> [start].
v(base, intransitive) --> [stop].
v(base, intransitive) --> [end].
v(base, intransitive) --> [change].
v(base, intransitive) --> [move].
v(base, intransitive) --> [grow].
v(base, intransitive) --> [break].
v(base, intransitive) --> [win].
v(base, intransitive) --> [lose].
v(base, intransitive) --> [fail].
v(base, intransitive) --> [succeed].
v(base, intransitive) --> [apply].
v(base, intransitive) --> [differ].
v(base, intransitive) --> [vary].
v(base, intransitive) --> [occur].
v(base, intransitive) --> [help].
v(base, intransitive) --> [know].
v(base, intransitive) --> [understand].
v(base, intransitive) --> [try].
v(base, intransitive) --> [study].
v(base, intransitive) --> [travel].
v(base, intransitive) --> [stay].
v(base, intransitive) --> [return].
v(base, intransitive) --> [rain].
v(base, transitive) --> [open].
v(base, transitive) --> [close].
v(base, transitive) --> [analyze].
v(base, transitive) --> [analyse].
v(base, transitive) --> [present].
v(base, transitive) --> [provide].
v(base, transitive) --> [interpret].
v(base, transitive) --> [use].
v(base, transitive) --> [tie].
v(base, transitive) --> [hold].
v(base, transitive) --> [assign].
v(base, transitive) --> [rate].
v(base, transitive) --> [score].
v(base, transitive) --> [augment].
v(base, transitive) --> [annotate].
v(base, transitive) --> [parse].
v(base, transitive) --> [describe].
v(base, transitive) --> [explain].
v(base, transitive) --> [define].
v(base, transitive) --> [contain].
v(base, transitive) --> [include].
v(base, transitive) --> [produce].
v(base, transitive) --> [generate].
v(base, transitive) --> [accept].
v(base, transitive) --> [reject].
v(base, transitive) --> [check].
v(base, transitive) --> [test].
v(base, transitive) --> [apply].
v(base, transitive) --> [build].
v(base, transitive) --> [make].
v(base, transitive) --> [create].
v(base, transitive) --> [find].
v(base, transitive) --> [lose].
v(base, transitive) --> [see].
v(base, transitive) --> [watch].
v(base, transitive) --> [hear].
v(base, transitive) --> [like].
v(base, transitive) --> [love].
v(base, transitive) --> [hate].
v(base, transitive) --> [want].
v(base, transitive) --> [need].
v(base, transitive) --> [have].
v(base, transitive) --> [do].
v(base, transitive) --> [get].
v(base, transitive) --> [take].
v(base, transitive) --> [give].
v(base, transitive) --> [bring].
v(base, transitive) --> [send].
v(base, transitive) --> [buy].
v(base, transitive) --> [sell].
v(base, transitive) --> [pay].
v(base, transitive) --> [read].
v(base, transitive) --> [write].
v(base, transitive) --> [eat].
v(base, transitive) --> [drink].
v(base, transitive) --> [cook].
v(base, transitive) --> [meet].
v(base, transitive) --> [know].
v(base, transitive) --> [understand].
v(base, transitive) --> [believe].
v(base, transitive) --> [remember].
v(base, transitive) --> [forget].
v(base, transitive) --> [learn].
v(base, transitive) --> [teach].
v(base, transitive) --> [study].
v(base, transitive) --> [follow].
v(base, transitive) --> [chase].
v(base, transitive) --> [catch].
v(base, transitive) --> [hit].
v(base, transitive) --> [kick].
v(base, transitive) --> [kill].
v(base, transitive) --> [bite].
v(base, transitive) --> [cut].
v(base, transitive) --> [break].
v(base, transitive) --> [push].
v(base, transitive) --> [pull].
v(base, transitive) --> [carry].
v(base, transitive) --> [move].
v(base, transitive) --> [change].
v(base, transitive) --> [help].
v(base, transitive) --> [call].
v(base, transitive) --> [ask].
v(base, transitive) --> [answer].
v(base, transitive) --> [visit].
v(base, transitive) --> [leave].
v(base, transitive) --> [reach].
v(base, transitive) --> [begin].
v(base, transitive) --> [start].
v(base, transitive) --> [stop].
v(base, transitive) --> [finish].
v(base, transitive) --> [play].
v(base, transitive) --> [sing].
v(base, transitive) --> [drive].
v(base, transitive) --> [win].
v(base, transitive) --> [choose].
v(base, transitive) --> [keep].
v(base, transitive) --> [show].
v(base, transitive) --> [tell].
v(base, transitive) --> [say].
v(base, transitive) --> [solve].
v(base, transitive) --> [develop].
v(base, transitive) --> [compare].
v(base, transitive) --> [combine].
v(base, transitive) --> [represent].
v(base, transitive) --> [express].
v(base, transitive) --> [modify].
v(base, transitive) --> [require].
v(base, transitive) --> [support].
v(base, transitive) --> [consider].
v(base, transitive) --> [expect].
v(base, transitive) --> [prefer].
v(base, transitive) --> [enjoy].
v(base, transitive) --> [try].
v(base, transitive) --> [paint].
v(base, transitive) --> [wash].
v(base, transitive) --> [feed].
v(base, transitive) --> [throw].
v(base, transitive) --> [receive].
v(base, transitive) --> [discuss].
v(base, transitive) --> [mention].
v(base, transitive) --> [admire].
v(base, transitive) --> [marry].
v(base, transitive) --> [handle].
v(base, object(np)) --> [give].
v(base, object(np)) --> [send].
v(base, object(np)) --> [show].
v(base, object(np)) --> [tell].
v(base, object(np)) --> [teach].
v(base, object(np)) --> [bring].
v(base, object(np)) --> [buy].
v(base, object(np)) --> [sell].
v(base, object(np)) --> [offer].
v(base, object(np)) --> [lend].
v(base, object(np)) --> [assign].
v(base, object(np)) --> [ask].
v(base, object(np)) --> [pay].
v(base, object(np)) --> [write].
v(base, object(np)) --> [make].
v(base, object(np)) --> [call].
v(base, object(pp(to))) --> [give].
v(base, object(pp(to))) --> [send].
v(base, object(pp(to))) --> [show].
v(base, object(pp(to))) --> [tell].
v(base, object(pp(to))) --> [teach].
v(base, object(pp(to))) --> [bring].
v(base, object(pp(to))) --> [sell].
v(base, object(pp(to))) --> [offer].
v(base, object(pp(to))) --> [lend].
v(base, object(pp(to))) --> [assign].
v(base, object(pp(to))) --> [tie].
v(base, object(pp(to))) --> [provide].
v(base, object(pp(to))) --> [present].
v(base, object(pp(to))) --> [explain].
v(base, object(pp(to))) --> [describe].
v(base, object(pp(to))) --> [apply].
v(base, object(pp(to))) --> [add].
v(base, object(pp(to))) --> [attach].
v(base, object(pp(to))) --> [compare].
v(base, object(pp(to))) --> [take].
v(base, object(pp(to))) --> [write].
v(base, object(pp(to))) --> [say].
v(base, object(pp(with))) --> [provide].
v(base, object(pp(with))) --> [present].
v(base, object(pp(with))) --> [compare].
v(base, object(pp(with))) --> [combine].
v(base, object(pp(from))) --> [take].
v(base, object(pp(from))) --> [receive].
v(base, object(pp(from))) --> [borrow].
v(base, object(pp(into))) --> [translate].
v(base, object(pp(into))) --> [divide].
v(base, object(place)) --> [put].
v(base, object(place)) --> [place].
v(base, object(place)) --> [keep].
v(base, alone(pp(to))) --> [go].
v(base, alone(pp(to))) --> [come].
v(base, alone(pp(to))) --> [walk].
v(base, alone(pp(to))) --> [run].
v(base, alone(pp(to))) --> [fly].
v(base, alone(pp(to))) --> [move].
v(base, alone(pp(to))) --> [travel].
v(base, alone(pp(to))) --> [return].
v(base, alone(pp(to))) --> [talk].
v(base, alone(pp(to))) --> [speak].
v(base, alone(pp(to))) --> [listen].
v(base, alone(pp(to))) --> [refer].
v(base, alone(pp(to))) --> [belong].
v(base, alone(pp(to))) --> [apply].
v(base, alone(pp(to))) --> [lead].
v(base, alone(pp(to))) --> [happen].
v(base, alone(pp(to))) --> [write].
v(base, alone(pp(at))) --> [look].
v(base, alone(pp(at))) --> [laugh].
v(base, alone(pp(for))) --> [look].
v(base, alone(pp(for))) --> [wait].
v(base, alone(pp(for))) --> [ask].
v(base, alone(pp(on))) --> [depend].
v(base, alone(pp(on))) --> [rely].
v(base, alone(pp(of))) --> [consist].
v(base, alone(pp(of))) --> [think].
v(base, alone(pp(with))) --> [agree].
v(base, alone(pp(with))) --> [deal].
v(base, alone(pp(from))) --> [differ].
v(base, alone(pp(about))) --> [think].
v(base, object(particle(up))) --> [pick].
v(base, object(particle(up))) --> [give].
v(base, object(particle(up))) --> [look].
v(base, object(particle(up))) --> [wake].
v(base, object(particle(out))) --> [find].
v(base, object(particle(out))) --> [work].
v(base, object(particle(out))) --> [throw].
v(base, object(particle(on))) --> [turn].
v(base, object(particle(on))) --> [put].
v(base, object(particle(off))) --> [turn].
v(base, object(particle(off))) --> [take].
v(base, object(particle(down))) --> [write].
v(base, object(particle(down))) --> [put].
v(base, object(particle(back))) --> [give].
v(base, object(particle(back))) --> [bring].
v(base, object(particle(away))) --> [throw].
v(base, alone(that)) --> [say].
v(base, alone(that)) --> [think].
v(base, alone(that)) --> [believe].
v(base, alone(that)) --> [know].
v(base, alone(that)) --> [hope].
v(base, alone(that)) --> [claim].
v(base, alone(that)) --> [suggest].
v(base, alone(that)) --> [show].
v(base, alone(that)) --> [prove].
v(base, alone(that)) --> [assume].
v(base, alone(that)) --> [find].
v(base, alone(that)) --> [hear].
v(base, alone(that)) --> [see].
v(base, alone(that)) --> [expect].
v(base, alone(that)) --> [remember].
v(base, alone(that)) --> [forget].
v(base, alone(that)) --> [explain].
v(base, alone(that)) --> [understand].
v(base, alone(that)) --> [agree].
v(base, alone(that)) --> [decide].
v(base, alone(that)) --> [mean].
v(base, object(that)) --> [tell].
v(base, object(that)) --> [show].
v(base, object(that)) --> [persuade].
v(base, object(that)) --> [promise].
v(base, alone(wh)) --> [wonder].
v(base, alone(wh)) --> [ask].
v(base, alone(wh)) --> [know].
v(base, alone(wh)) --> [explain].
v(base, alone(wh)) --> [see].
v(base, alone(wh)) --> [remember].
v(base, alone(wh)) --> [forget].
v(base, alone(wh)) --> [decide].
v(base, alone(wh)) --> [understand].
v(base, alone(wh)) --> [show].
v(base, alone(wh)) --> [describe].
v(base, object(wh)) --> [ask].
v(base, object(wh)) --> [tell].
v(base, object(wh)) --> [show].
v(base, alone(to)) --> [want].
v(base, alone(to)) --> [try].
v(base, alone(to)) --> [hope].
v(base, alone(to)) --> [need].
v(base, alone(to)) --> [like].
v(base, alone(to)) --> [love].
v(base, alone(to)) --> [seem].
v(base, alone(to)) --> [appear].
v(base, alone(to)) --> [begin].
v(base, alone(to)) --> [start].
v(base, alone(to)) --> [decide].
v(base, alone(to)) --> [promise].
v(base, alone(to)) --> [plan].
v(base, alone(to)) --> [expect].
v(base, alone(to)) --> [learn].
v(base, alone(to)) --> [forget].
v(base, alone(to)) --> [remember].
v(base, alone(to)) --> [fail].
v(base, alone(to)) --> [refuse].
v(base, alone(to)) --> [tend].
v(base, alone(to)) --> [have].
v(base, alone(to)) --> [prefer].
v(base, alone(to)) --> [continue].
v(base, object(to)) --> [want].
v(base, object(to)) --> [ask].
v(base, object(to)) --> [tell].
v(base, object(to)) --> [expect].
v(base, object(to)) --> [persuade].
v(base, object(to)) --> [allow].
v(base, object(to)) --> [force].
v(base, object(to)) --> [teach].
v(base, object(to)) --> [help].
v(base, object(to)) --> [believe].
v(base, object(to)) --> [need].
v(base, object(to)) --> [cause].
v(base, object(to)) --> [enable].
v(base, object(to)) --> [require].
v(base, object(to)) --> [use].
v(base, object(bare)) --> [let].
v(base, object(bare)) --> [make].
v(base, object(bare)) --> [see].
v(base, object(bare)) --> [hear].
v(base, object(bare)) --> [watch].
v(base, object(bare)) --> [help].
v(base, object(ing)) --> [see].
v(base, object(ing)) --> [hear].
v(base, object(ing)) --> [keep].
v(base, object(ing)) --> [find].
v(base, alone(ing)) --> [begin].
v(base, alone(ing)) --> [start].
v(base, alone(ing)) --> [stop].
v(base, alone(ing)) --> [keep].
v(base, alone(ing)) --> [like].
v(base, alone(ing)) --> [love].
v(base, alone(ing)) --> [hate].
v(base, alone(ing)) --> [enjoy].
v(base, alone(ing)) --> [finish].
v(base, alone(ing)) --> [avoid].
v(base, alone(ing)) --> [continue].
v(base, causative) --> [make].
v(base, causative) --> [see].
v(base, causative) --> [hear].
v(base, alone(passive)) --> [get].
v(base, alone(adj)) --> [seem].
v(base, alone(adj)) --> [appear].
v(base, alone(adj)) --> [become].
v(base, alone(adj)) --> [look].
v(base, alone(adj)) --> [feel].
v(base, alone(adj)) --> [remain].
v(base, alone(adj)) --> [get].
v(base, alone(adj)) --> [stay].
v(base, alone(np)) --> [become].
v(base, alone(np)) --> [remain].
v(base, object(adj)) --> [make].
v(base, object(adj)) --> [consider].
v(base, object(adj)) --> [find].
v(base, object(adj)) --> [keep].
v(base, object(adj)) --> [hold].
v(base, object(adj)) --> [rate].
v(base, object(as)) --> [rate].
v(base, object(as)) --> [regard].
v(base, object(as)) --> [describe].
v(base, object(as)) --> [interpret].
v(base, object(as)) --> [analyze].
v(base, object(as)) --> [analyse].
v(base, object(as)) --> [use].
v(base, object(as)) --> [present].
v(base, object(as)) --> [see].
v(base, object(as)) --> [treat].
v(base, object(as)) --> [define].

% ---- Irregular verbs. `ed` is the past tense, and `en` the past participle.

v(ref(become, ed)) --> [became].
v(ref(become, en)) --> [become].
v(ref(begin, ed)) --> [began].
v(ref(begin, en)) --> [begun].
v(ref(bite, ed)) --> [bit].
v(ref(bite, en)) --> [bitten].
v(ref(break, ed)) --> [broke].
v(ref(break, en)) --> [broken].
v(ref(bring, [ed, en])) --> [brought].
v(ref(build, [ed, en])) --> [built].
v(ref(buy, [ed, en])) --> [bought].
v(ref(catch, [ed, en])) --> [caught].
v(ref(choose, ed)) --> [chose].
v(ref(choose, en)) --> [chosen].
v(ref(come, ed)) --> [came].
v(ref(come, en)) --> [come].
v(ref(cut, [ed, en])) --> [cut].
v(ref(deal, [ed, en])) --> [dealt].
v(ref(do, ed)) --> [did].
v(ref(do, en)) --> [done].
v(ref(drink, ed)) --> [drank].
v(ref(drink, en)) --> [drunk].
v(ref(drive, ed)) --> [drove].
v(ref(drive, en)) --> [driven].
v(ref(eat, ed)) --> [ate].
v(ref(eat, en)) --> [eaten].
v(ref(fall, ed)) --> [fell].
v(ref(fall, en)) --> [fallen].
v(ref(feed, [ed, en])) --> [fed].
v(ref(feel, [ed, en])) --> [felt].
v(ref(find, [ed, en])) --> [found].
v(ref(fly, ed)) --> [flew].
v(ref(fly, en)) --> [flown].
v(ref(forget, ed)) --> [forgot].
v(ref(forget, en)) --> [forgotten].
v(ref(get, [ed, en])) --> [got].
v(ref(give, ed)) --> [gave].
v(ref(give, en)) --> [given].
v(ref(go, ed)) --> [went].
v(ref(go, en)) --> [gone].
v(ref(grow, ed)) --> [grew].
v(ref(grow, en)) --> [grown].
v(ref(have, [ed, en])) --> [had].
v(ref(hear, [ed, en])) --> [heard].
v(ref(hit, [ed, en])) --> [hit].
v(ref(hold, [ed, en])) --> [held].
v(ref(keep, [ed, en])) --> [kept].
v(ref(know, ed)) --> [knew].
v(ref(know, en)) --> [known].
v(ref(lead, [ed, en])) --> [led].
v(ref(leave, [ed, en])) --> [left].
v(ref(lend, [ed, en])) --> [lent].
v(ref(let, [ed, en])) --> [let].
v(ref(lose, [ed, en])) --> [lost].
v(ref(make, [ed, en])) --> [made].
v(ref(mean, [ed, en])) --> [meant].
v(ref(meet, [ed, en])) --> [met].
v(ref(pay, [ed, en])) --> [paid].
v(ref(put, [ed, en])) --> [put].
v(ref(read, [ed, en])) --> [read].
v(ref(run, ed)) --> [ran].
v(ref(run, en)) --> [run].
v(ref(say, [ed, en])) --> [said].
v(ref(see, ed)) --> [saw].
v(ref(see, en)) --> [seen].
v(ref(sell, [ed, en])) --> [sold].
v(ref(send, [ed, en])) --> [sent].
v(ref(sing, ed)) --> [sang].
v(ref(sing, en)) --> [sung].
v(ref(sit, [ed, en])) --> [sat].
v(ref(sleep, [ed, en])) --> [slept].
v(ref(speak, ed)) --> [spoke].
v(ref(speak, en)) --> [spoken].
v(ref(stand, [ed, en])) --> [stood].
v(ref(swim, ed)) --> [swam].
v(ref(swim, en)) --> [swum].
v(ref(take, ed)) --> [took].
v(ref(take, en)) --> [taken].
v(ref(teach, [ed, en])) --> [taught].
v(ref(tell, [ed, en])) --> [told].
v(ref(think, [ed, en])) --> [thought].
v(ref(throw, ed)) --> [threw].
v(ref(throw, en)) --> [thrown].
v(ref(understand, [ed, en])) --> [understood].
v(ref(wake, ed)) --> [woke].
v(ref(wake, en)) --> [woken].
v(ref(win, [ed, en])) --> [won].
v(ref(write, ed)) --> [wrote].
v(ref(write, en)) --> [written].
v(ref(get, en)) --> [gotten].
v(ref(show, en)) --> [shown].
v(ref(have, s)) --> [has].

% ---- Idioms. A cut rules out the literal reading.

v(base, intransitive) --> [kick, the, bucket], !.
v(base, intransitive) --> [take, place], !.
v(base, intransitive) --> [get, up].
v(base, intransitive) --> [wake, up].
v(base, intransitive) --> [give, up].
v(base, intransitive) --> [sit, down].
v(base, intransitive) --> [stand, up].
v(base, intransitive) --> [make, sense].
v(base, transitive) --> [get, on].
v(base, transitive) --> [get, rid, of].
v(base, transitive) --> [take, care, of].
v(base, transitive) --> [look, after], !.
v(base, intransitive) --> [take], np(_, acc), [into, account].
verbal(passive) --> [taken, into, account].
np(Agr, Case) --> [not, only], < np(_, Case) >, [but, also], < np(Agr, Case) >.
adjp --> [not, only], < adjp >, [but, also], < adjp >.
vp(Form, First) --> [not, only], < vp(Form, First) >, [but, also], < later_vp(Form) >.
