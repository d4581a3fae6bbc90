# What only instructors read. ../en.yaml explains the syntax. Students' pages carry none of these.
# KEY--page is said in the instructor's page, and names its controls in place of options.

# ==== Pieces
quoted: "'{text}'"
either: "{others} or {last}"
# A property or a task, as a spec writes it or in words.
keyword: "{keyword}"
keyword--page: "{words}"
did-you-mean: "{fault}; did you mean '{nearest}'?"
did-you-mean-or: "{fault}; did you mean '{nearest}'? The choices are {choices:30}."
no-such-key: unknown key '{word:60}'
no-such-value: unknown value '{word:60}'
no-such-property: unknown property '{word:60}'
no-such-ready-spec: unknown ready spec '{word:60}'
no-such-language: unknown language '{word:60}'
no-such-trait: unknown trait '{word:60}'
no-such-step: unknown step '{word:60}'
no-such-column: unknown column '{word:60}'

# ==== What a step can be
task-title-grammar: Write a grammar
task-title-automaton: Write an automaton
task-title-leftmost-derivation: Leftmost derivation
task-title-rightmost-derivation: Rightmost derivation
task-title-derivation: Any derivation
task-title-tree: Derivation tree
task-title-ambiguity: Show ambiguity
task-title-membership: Which words belong
task-title-cyk: CYK table
task-title-finite-automaton: Write a finite automaton
task-title-regex: Write a regular expression
task-title-subset-construction: Subset construction
task-title-epsilon-closures: ε-closures
task-title-state-classes: Classes of equivalent states
task-title-pair-table: Table of pairs of states
task-title-first-follow: FIRST and FOLLOW
task-title-ll1-table: LL(1) table
task-title-predictive-parse: Predictive parse
task-title-decide: Decide a question
task-title-run: Run of the automaton
task-title-shift-reduce: Shift-reduce parse
task-title-evaluate: Evaluate reversals
task-title-substitution: Substitution lemma
task-title-middle-reversal: Middle reversal
task-title-true-false: True or false
task-title-multiple-choice: Multiple choice
task-title-manual: A proof or a question that you mark
question-title-unambiguous: Is the grammar unambiguous?
question-title-ll1: Is the grammar LL(1)?
question-title-deterministic: Is the automaton deterministic?
question-title-empty: Is the language empty?
question-title-finite: Is the language finite?
question-title-equivalent: Are two regular languages equal?
ask-title-nullable: The nullable nonterminals
ask-title-generating: The generating nonterminals
ask-title-reachable: The reachable nonterminals
ask-title-ordering: The ordering of the nonterminals

# ==== Specs
# YAML
bad-yaml: "this is not valid YAML: {cause}"
yaml-too-deep: "this is not valid YAML: it is nested too deeply"
yaml-advice-backslash: Put text with backslashes in single quotes
yaml-advice-quote: A quotation mark is not closed
yaml-advice-tabs: Indent with blanks, not tabs
yaml-advice-colon: Put quotation marks around a text that has a colon in it
yaml-brackets-too-deep: the brackets are nested too deeply
yaml-open-quote: this quotation mark is not closed before the line '{text:40}'
yaml-indented-less: this line is indented less than the first key; line them up
yaml-second-document: a second YAML document begins here; keep one in a file
yaml-hash: "YAML takes this # for a comment. If it is a terminal, put the text in quotes."
yaml-escape-in-formula: YAML has read a formula's backslash as an escape; put the text in single quotes
# These three are a {place}.
yaml-file: the file
yaml-key: a key
yaml-item: each item of {place}
must-be-a-map: "{place} must hold keys with values, such as 'key: value'"
must-be-text: "{place} must be text; put quotation marks around it, or begin several lines with |"
must-be-in-range: "{place} must be a number from {least} to {most}"
must-be-whole: "{place} must be a whole number"
key-twice: the key '{key}' occurs twice
# The sheet and its problems
format-too-new: format {number} needs a newer cfgrade; this one reads format {limit}
generator-too-new: generator {number} needs a newer cfgrade; this one has generators up to {limit}
no-such-locale: the locale '{word:40}' is not built in. Choose {choices}, or pass a file of your own phrases with --locale
no-such-locale--page: the locale '{word:40}' is not built in. Choose {choices}
points-misplaced: "'points' belongs to a step, or to one of the 'problems'"
key-of-a-problem: "'{key}' belongs to one of the 'problems', and not beside them"
key-of-the-sheet: "'{key}' holds for the whole sheet; put it beside 'problems'"
problems-no-list: "'problems' must be a list, with items such as '- {from: cnf}'"
too-many-problems: a sheet has at most {limit} problems, with {most} steps in all
sheet-as-problem: "'{name}' is a whole sheet, and cannot be one problem"
no-points-to-scale: the steps have no points that could be scaled
no-source: an exercise needs exactly one of 'grammar', 'automaton', 'regex' and 'generate'
several-sources: an exercise needs exactly one of 'grammar', 'automaton' and 'generate', but has {keys}
key-without-language: an exercise with a 'key' needs a 'language'
sealed-key-damaged: this key is damaged; export it again
key-too-short: the key does not tell whether a word of this length is in the language
only-a-spec: this is a spec, which has no grammar yet; make exercises from it with 'cfgrade generate'
only-a-spec--page: this is a spec, which has no grammar yet; make exercises from it under Set
terminals-no-list: "'terminals' must be a list, such as [a, b]"
terminals-unfit: terminals must be different from one another, not empty, and within the limits
# Steps
no-steps: "an exercise needs 'steps', such as '- {id: G1, require: [gnf], points: 1}'"
no-steps--page: an exercise needs at least one step, under 'steps'
too-many-steps: an exercise has at most {limit} steps
unfit-step-id: a step's id is at most 24 letters, digits, - and _, because it serves as a heading in answers
same-step-id: two steps have the id {id}; a step without one is called G1, G2 and so on, by its place
id-in-earlier-problem: an earlier problem has the id {id} too, and this problem's text names it; give the steps ids that differ
id-becomes-a-label: "the step {id} gets the label {label}, and this problem's text names it by its id; write {label} there, or keep the ids with 'labels: ids'"
rules-have-top-right: rules such as Zpa → ZAq always have the top of the stack on the right
all-weights-zero: at least one weight must be above 0
task-has-no-properties: only a step whose task is a grammar or an automaton has properties
only-for-automata: "'{property}' is a property of automata; add 'task: automaton' to this step"
takes-words: this task takes a list of 'words'
takes-no-word: this task takes no word
takes-no-words: this task takes no list of words
key-not-for-task: the task {task} has no '{key}'
needs-a-text: a step that you mark needs a 'text' that says what to do
rubric-no-mapping: a rubric has up to {limit} items, each as its name, a colon and its points
unfit-rubric-item: each item of a step's rubric needs a name of its own, on one line
needs-right-and-wrong: this needs the lists 'right' and 'wrong', each with at least one statement
pool-too-small: "{count} statements are to be shown, but the lists give only {most}"
statement-twice: this statement is there twice
statements-and-pool: "'statements' are the same for all students, so they cannot have '{key}' beside them"
statement-without-side: "each of the 'statements' needs 'right: true' or 'right: false'"
one-right-option: multiple choice needs one right option and at least one wrong one; for several right ones, use the task true-false
key-of-a-question: "'{key}' belongs into each of the 'questions'"
needs-a-rule: the substitution lemma needs the 'rule' to apply it to
rule-not-in-grammar: this must be one rule of the grammar, or its number
nothing-to-substitute: there is no nonterminal here to substitute for
rule-is-drawn: in a spec the rule is drawn for each student
substitution-adds-nothing: this substitution gives no new rule
no-word-has-a-mark: no word of the grammar has a mark ®
takes-no-verdict: this task cannot ask for a verdict
word-is-drawn: "the generator chooses each student's word; write 'word: drawn'"
words-are-drawn: the generator chooses each student's words
words-no-list: "'words' must be a list, such as [ab, ba]"
too-many-asked-words: a step has at most {limit} words
word-twice: this word occurs twice
word-past-limit: this word is past the limit of {limit} terminals
letter-no-terminal: "'{text}' in this word is not a terminal of the exercise"
decides-nothing: this task decides no property; did you mean 'require'?
no-yes-to-cancel: only the task 'decide' has a yes to cancel
needs-a-property: "the task {task} needs a 'property': {choices}"
needs-a-word: the task {task} needs a 'word'
needs-words: the task {task} needs 'words', such as [ab, ba]
# These two are the {given} that a task needs.
a-grammar: a grammar
an-automaton: an automaton
a-pushdown-automaton: a pushdown automaton
a-finite-automaton: a finite automaton
two-regular-languages: a finite automaton or an expression, with another under 'second',
second-is-not-regular: "'second' must be a finite automaton or a regular expression"
second-without-first: a second language goes with one given 'automaton' or 'regex', or else both are drawn
operation-needs-regular: "'operation' needs a finite automaton or an expression that the students are shown. A pushdown automaton can only be intersected, with 'task: automaton'"
operation-needs-second: "'operation: {word}' needs another finite automaton or expression under 'second'"
needs-most-states: "give the step its number, as in 'max-states: 4'"
needs-more-states: "such an automaton needs at least {count} states"
needs-determinism: the given automaton is not deterministic
states-for-pairs: "a table of pairs takes from 2 to {limit} states"
copy-is-right: "step {id} asks only for what is given, so a copy of it earns all the points"
needs-a-given: the task {task} needs {given} that the students are shown
needs-a-given-or-of: the task {task} needs {given} that the students are shown, or 'of' with the step in which they write one
of-unknown: "'of' must be the id of an earlier step, and none is called {id}"
of-not-for-task: the task {task} is not done in a grammar or an automaton, so it has no 'of'
of-another-kind: the task {task} needs {given}, which step {id} does not ask for
cannot-ask: only a step that transforms a given grammar can ask for sets or an ordering
solution-for-all: each student gets another exercise, so one 'solution' cannot fit all; each of your own 'grammars' can have its 'solutions'
# Steps that cannot be solved
unsolvable: "nobody can solve the step {id}: {cause}"
too-long-to-parse: its word is too long to parse
word-not-generated: the grammar does not generate the word
word-not-accepted: the automaton does not accept the word
word-outside-language: the word is not in the language
word-only-by-marks: the grammar generates the word only by way of a mark, and a derivation does not evaluate marks
derivation-past-limit: the derivation is past the limit of {limit} steps, or of {most} symbols in a form
too-many-rows: its answer has {count} rows, and the limit is {limit}
is-unambiguous: the grammar is unambiguous
only-one-tree: the word has only one tree
no-ambiguous-word: no ambiguous word was found
no-table-for-epsilon: the empty word has no CYK table
cyk-past-limit: a CYK table is for a word of at most {limit} terminals and a grammar of at most {most} rules
not-ll1: "the grammar is not LL(1): {cell} holds more than one rule"
no-sets-with-marks: a grammar with marks has no FIRST and FOLLOW sets
sets-with-useless: textbooks disagree on FIRST and FOLLOW where a symbol is useless, as {name} is
undecided-with-marks: this is not decided for a grammar with marks
undecidable-here: it can be neither proved nor refuted that this is {property}
undecidable-here--page: neither answer to “{property}” can be proved here
forms-clash: no grammar for this language is both '{first}' and '{second}'
two-ways-of-accepting: no automaton is both '{first}' and '{second}'. To ask for a final state and an empty stack together, require only '{both}'
source-must-require: step {id} must require '{property}'
# Worked solutions
unsolved: "step {id} has no worked solution: {cause}"
source-unsolved: step {id} has no worked solution, because {source} has none
too-large-a-step: step {id} is too large to solve
too-large-to-solve: it is too large to solve
nothing-to-solve-from: this exercise has no grammar or automaton to solve it from
own-solution-fails: the 'solution' of step {id} does not get full marks
graded-without-solution: "{cause}. Answers are graded all the same; to be sure that one is right, give the step a 'solution'"
solution-loses-points: the solution for {student} does not get full marks in step {id}, so nothing was written
raise-the-budget: raise 'budget', or lower 'min-length'
# Drawing
given-with-bank: a 'bank' holds languages, so it conflicts with 'given'
given-against-step: "'given: {given}' conflicts with the 'task' or the 'ask' of step {id}"
key-is-for-drawing: "'{key}' is for drawing, and conflicts with your own '{list}'"
list-size: "'{list}' must have from 1 to {limit} items"
item-lacks-key: this needs its '{key}'
size-of-bank: a 'bank' must have from 1 to {limit} languages
language-undescribed: a language needs its 'set' or its 'words', for the sheet
language-without-reference: a language needs a 'grammar', an 'automaton' or a 'regex', as its reference
languages-need-terminals: "'languages' and 'terminals' conflict: these languages need more terminals"
in-language: "in the language '{name}': {cause}"
references-differ: its grammar and its automaton differ on {word}
no-fitting-word: step {id} finds no fitting word here
traits-misplaced: "'traits', 'without' and 'substitution-depth' apply only to 'given: grammar'"
traits-with-task: "'traits', 'without' and 'substitution-depth' apply only to 'given: grammar', and not with the task {task}"
trait-ruled-out: "'traits' and 'without' conflict: both name {name}"
implied-trait-ruled-out: "'traits' and 'without' conflict: {name} needs {other}"
too-few-nonterminals: "'nonterminals' and '{key}' conflict: {count} is too few"
same-answer-for-all: step {id} would have the same answer for everybody; allow more 'nonterminals' or 'terminals', or give it a problem of its own
too-few-variants: this spec has only about {count} different variants; allow more 'terminals' or 'nonterminals'
no-variant: no variant was found for {id}; loosen 'traits' or raise 'max-rules'
no-variant-because: "no variant was found for {id}: {cause}"
no-draft-will-do: "this spec cannot be met with 'nonterminals: {count}'. Every draft fails because {cause}"
no-regular-draft-will-do: "this spec cannot be met. Every draft fails because {cause}"
key-not-for-regular: "'given: {given}' has no use for one of these keys: 'nonterminals', 'substitution-depth', 'accept', 'traits', 'without'"
regular-languages-need-terminals: these languages need at least two terminals, and the numerals need 0 and 1
# Its {cause}.
or-because: "{first}, or {second}"
no-room-for-a-grammar: "'nonterminals' and 'terminals' leave no room for a good grammar"
draft-unnatural: it does not look as if written by hand
draft-unlike-others: it is unlike the other variants
draft-lacks-trait: "'traits' asks for {name}"
draft-has-trait: "'without' rules out {name}"
draft-loses-trait: "'traits' asks for {name}, which is gone before its step begins"
draft-of-other-depth: "'substitution-depth' is not met"
draft-hides-a-mistake: a guess or a classic mistake would pass
draft-past-rules: the solution is longer than 'max-rules' ({limit})
draft-too-large: the solution is longer than 'max-rules'
draft-too-easy: step {id} is too easy
draft-without-work: the 'require' of step {id} leaves no work
draft-with-short-cut: "'needs-method' is not met in step {id}"
draft-unsolvable: "'require' cannot be met: {cause}"
draft-without-word: step {id} finds no word of the right length
# Warnings
the-step: step {id}
the-step-on-line: step {id} (line {line})
needs-cnf: "{step} needs Chomsky normal form, which the grammar is not in. Put a step that requires '{property}' before it"
ordering-is-idle: "{step} asks for an ordering, but the grammar has no left recursion, so any list of its nonterminals is right"
seems-not-regular: "{step} requires '{property}', but the language does not seem to be regular. Then no answer is right"
requires-nothing-new: "{step} requires only what the grammar has already, so a copy of it earns all the points"
meaning-of-nothing: there is a meaning for {name}, but no such nonterminal or state
no-word-for-slot: step {id} has no word to put in the place of {word}
slot-in-only-one: the language '{name}' has {slot} in only one of its description and its rules
terminal-like-slot: the language '{name}' has the terminal {terminal}, which one of its slots may become too
needs-no-reversal: "some of these languages need no reversal; add 'needs-method: true' under 'generate' to leave them out"
formula-not-typeset: a formula with {text} cannot be typeset, and is printed as it was typed
uneven-variants: "the variants are uneven: {spread}. For a new class, add 'generator: 2' to the spec"
uneven-problem: "the variants of problem {number} are uneven: {spread}. For a new class, add 'generator: 2' to the spec"
work-in-range: by the course's method they take from {least} to {most} rules
work-up-to-beyond: by the course's method they take from {least} to over {most} rules
work-beyond: by the course's method they take over {most} rules
guess-gets-far: a guess or a classic mistake may get far in step {id}, since too few variants rule that out. Allow more 'nonterminals' or 'terminals'
guess-gets-far-in-own: a guess or a classic mistake may get far in step {id}, since the answer to {source} is not drawn for it. To prevent that, give it a problem of its own
yes-pays: "always saying yes earns {percent}% of the points for {steps}. For a new class, ask of four or more grammars with 'wrong-yes-cancels: true', as the ready spec decide-several does, or draw one without it under 'generator: 2'"
yes-pays--page: "always saying yes earns {percent}% of the points for {steps}. For a new class, ask of four or more grammars with 'wrong-yes-cancels: true', as the ready spec “Which grammars are LL(1)?” does, or draw one without it under 'generator: 2'"
true-pays: calling every statement of {id} true earns {percent}% of its points; add false ones, or show fewer
false-pays: calling every statement of {id} false earns {percent}% of its points; add true ones, or show fewer
platform-cannot-score: the platform's score will lack the points for {ids}; grade the downloaded answers to get the whole grade

# ==== The self-test
selftest-solutions: "Solutions: {count} graded, {proved} proved right, {rejected} rejected."
selftest-slips: "Slips: {caught} caught, {harmless} proved harmless, {open} undecided, {passed} passed though wrong. The longest witness needed has {length} {length|terminal|terminals}."
selftest-left-out: The answer is so long that {count} more were not tried.
selftest-unsolved: "Steps that were not tested; give them a 'solution':"
selftest-rejected: "Right answers that lost points:"
selftest-passed: "Wrong answers that pass:"
selftest-undecided: "Slips that were neither shown wrong nor proved harmless (they may well be right):"
selftest-sound: No fault in its grading was found.
selftest-unsound: It does not grade soundly; a greater 'budget' or 'min-length' may help.
too-large-for-slips: the solution is too large to try every slip in it
variant: variant {id}
lost-points: it lost points
slip-dropped: "{text} dropped"
slip-changed: "{text} written as {other}"
slip-of-a-line: a line dropped or swapped
slip-of-a-symbol: "{text} written as '{other}' at byte {place}"

# ==== Files and folders
unknown-encoding: unknown encoding '{word:60}'; use a name such as windows-1250, iso-8859-2, koi8-r, gbk, shift_jis or utf-16le
no-such-path: there is no such folder or file
cannot-write: "cannot write this file: {cause}"
folder-in-use: another cfgrade is at work here; try again when it has finished
folder-just-made: another cfgrade has just made this folder; try again
run-interrupted: the last run into this folder was interrupted, so its files do not belong together. Run that command again
run-interrupted--page: writing this was interrupted, so its files do not belong together. Make it again
foreign-file-in-the-way: cfgrade did not write this file, and will not replace it. Move it, or choose another --out
foreign-file-in-the-way--page: cfgrade did not write this file, and will not replace it. Take it out, and open the rest again
edited-files-kept: files that you had edited were replaced; yours are kept as {names:4}
zip-damaged: this zip is damaged
zip-too-large: the zip holds more than {limit} MiB
zip-lacks: this zip lacks {name}
path-leads-out: its path leads out of the archive
holds-none: this holds no {names}
holds-several: this holds {names:4}; take just one of them
archive-not-written: "cannot write an archive: {cause}"
archive-too-large: this archive would be past the limit of {limit} MiB
no-such-templates: there is no such folder of templates
no-template-in-folder: this folder holds no template; 'cfgrade new --templates DIR' writes them all
no-template-in-folder--page: this folder holds no template
bad-template: "this is not a valid Mustache template: {cause}"

# ==== Rosters and other tables
no-table-file: a table must be a CSV file, or an .xlsx or .ods workbook without a password; save it as one of those
workbook-too-large: a workbook may have at most {count} cells, with {limit} MiB of text
open-quote-in-table: a quotation mark opens here and is never closed
wrong-header: "the header must be: {text}"
try-another-encoding: If names look wrong, use --encoding.
try-another-encoding--page: If names look wrong, choose another “Encoding”.
roster-empty: there is no student under the header
no-id-column: no column is called 'id' or 'email'
no-column-called: no column is called '{name}'
first-row-has: the first row has {headers}
name-the-id-column: Name the column that holds the ids with --id-column
name-the-id-column--page: Name the column that holds the ids under “Column of the ids”
row-without-id: this row has no id; give it one or remove it
id-twice: the id '{id}' is on line {first} and again on line {line}
unfit-id: this id is too long, or holds control characters
id-rounded: a spreadsheet has rounded the id to {id}; format the column as text and export it again
roster-row-too-wide: this row has more cells than the header; put quotation marks around a cell that holds the separator
no-such-id: no student has the id '{id}'
no-such-number: no student has the id '{id}'; did a spreadsheet drop its leading zeros?
columns-taken: "Roster: {uses}."
columns-taken-on-sheet: "Roster, on the sheet '{name}': {uses}."
columns-unused: "Not used: {columns:8}."
field-from: "{field} from {columns}"
field-from-either: "{field} from {first}, or else from {second}"
roster-field-id: id
roster-field-name: name
roster-field-group: group
roster-field-email: email
roster-field-login: login
roster-field-platform-id: platform id
roster-field-github: github
roster-field-participant: participant
roster-field-team: team

# ==== Classes
needs-a-seed: a new class needs --seed. Keep the seed from the students
needs-a-seed--page: a new class needs a seed. Keep it from the students
zip-exists: this zip exists already. Use --update to add students to its class
class-exists: this class exists already. Use --update to add students, or --force to replace it
exists-as-no-class: this exists and is not a generated class; choose another --out
another-seed: this class was made with another --seed; leave the option out
another-spec: this class was made from another spec; pass its spec.yaml, so that newcomers get the same task
student-without-group: "'variants: per-group' needs a roster with a group for everybody, and {id} has none"
record-against-spec: the class.json of this class does not fit its spec
class-too-new: this class was made by a newer cfgrade
class-damaged: "its class.json is damaged: {cause}"
class-lacks: this class has no {name}
folder-is-no-class: this folder has neither the roster.csv of a generated class nor an exercise.yaml
say-whose: this is a class; say whose exercise to use with --student
not-on-roster: the roster has nobody known as {names}
fits-several: this fits {ids}, who have different exercises
sheets-will-differ: the new sheets will not look like {file}. That is harmless if an earlier version made it. If it was made with --templates, pass them again
sheets-will-differ--page: the new sheets will not look like the earlier ones. That is harmless if an earlier version made those
sheets-changed: the sheets of {ids:4} have changed or are gone, so those that you handed out no longer count. --update adds late enrolments and changes no sheet
letters-beyond-pdflatex: pdflatex lacks letters in the names of {ids:4}, and spells them in Latin ones at best. Use lualatex, or print sheets.html

# ==== Exports
program-not-static: this cfgrade is not static and may not start on the platform; pass a static one with --program
program-not-static--page: this cfgrade is not static and may not start on the platform; choose the one from the tarball
known-by-email: Gradescope knows students by email, which roster.csv lacks for {ids:3}; their id is used instead
known-by-github: Classroom 50 knows students by their GitHub login, which roster.csv lacks for {ids:3}; their id is used instead
known-by-account: VPL knows students by their email or Moodle user id, which roster.csv lacks for {ids:3}; their id is used instead
known-alike: two students of the roster are known there as {id}
readable-only-for-page: --feedback readable gives no score, and so is only for 'export page'
readable-only-for-page--page: only the student's page can show how an answer is read and give no score
no-page-beside: this cfgrade has no student's page beside it; run ci/web in its checkout, or install one of its packages
shell-damaged: the page {name} is damaged; run ci/web again
secrets-in-the-page: the page holds all of {name}, with its own grammars and solutions
ids-too-alike: the page cannot tell the id {id} from another that differs only in case or leading zeros
no-login-for-scorm: Moodle tells the package only a learner's user name, and the roster has no login for {ids:3}. Unless that is their id or email, the page will ask them for one of those
sheets-need-worksheet: Moodle delivers files by its participant numbers; pass the assignment's grading worksheet with --moodle
sheets-need-worksheet--page: Moodle delivers files by its participant numbers; choose the assignment's grading worksheet
sheets-for-teams: in this assignment teams hand in together, and Moodle then delivers files by numbers that the worksheet lacks. Hand the sheets out through another assignment, without group submission
sheet-for-all: with one exercise for all, attach its sheet to the assignment itself
worksheet-anonymous: marking is anonymous, so this worksheet does not say who is who. Generate the class with it as the roster
nobody-in-worksheet: no student of the class is in this worksheet, by email, id or name
sheets-without-row: the worksheet has no row that is surely that of {ids}, so the zip lacks their sheets
rows-without-sheet: in Moodle, {names} will get no sheet. Add late enrolments with 'generate --update'
rows-without-sheet--page: in Moodle, {names} will get no sheet. Add late enrolments under “The students”

# ==== Grading a class
# The submissions
no-download: this is neither a folder nor a whole zip archive, nor Moodle's report of a SCORM package
download-damaged: the archive is damaged after {count} {count|file|files}. Download it again
nothing-handed-in: nobody has handed anything in here
several-worksheets: "{names} are all worksheets. Drop in only the newest"
several-downloads: "{names} are all downloads. Drop them in one at a time, the oldest first"
not-among-submissions: this file is not among the submissions
report-without-emails: this report shows no emails, so it cannot tell namesakes apart. Ask Moodle's administrator to show them to teachers
report-without-scores: this learner has several attempts, and no column is called 'Score'. Download the report in English
report-without-answers: this report has scores, but no answers. Download the "Interactions report", with "Summary of responses" ticked. Packages from before cfgrade 1.2.0 send no answers
class-has-a-roster: a generated class has its own roster, so --roster does not apply
class-has-a-roster--page: a generated class has its own roster, and takes no other
roster-not-used: marking is anonymous, so the roster is not used, and students go by their participant numbers
download-anonymous: marking is anonymous, so the download does not say whose each file is. Reveal the identities in Moodle, and download the submissions and the worksheet again
# Earlier runs
grades-too-new: a newer cfgrade wrote these grades; use that one
record-damaged: this record of the last run is damaged. Delete it, and pass all submissions
imports-damaged: this record of the imports is damaged. Delete it
no-copy-kept: no copy could be kept of {names:4}, so keep this download
another-homework: this folder had the grades of another homework, to which the changes compare. Give each its own folder
another-homework--page: the earlier grades are of another homework, to which the changes compare. Keep the grades of each apart
answers-gone: the earlier run had an answer of {ids}, and this one has none. To keep them, pass all submissions
answers-gone--page: the earlier run had an answer of {ids}, and this one has none. To keep them, drop in all submissions
import-not-updated: "{name} is from an earlier run and was not updated"
# The instructor's decisions
unfit-points: the points must be a number that is not negative, 'first reading' or 'other reading'
reading-without-step: name the step whose reading this is
mark-twice: line {line} already sets this mark
total-and-steps: set either the total or single steps for {id}
marks-row-too-wide: this row has more cells than the header; put quotation marks around a number or a comment with a comma
comma-in-points: "{file}:{line}: {whole},{fraction} was read as {whole}.{fraction} points, and not as a comment"
comma-in-points--page: "overrides.csv:{line}: {whole},{fraction} was read as {whole}.{fraction} points, and not as a comment"
for-student: for {id}, {cause}
points-above-maximum: at most {most} points are possible here
items-without-step: items of a rubric need a step, and the points to start from
no-such-item: the rubric of {id} has no item '{word:60}'
unfit-points-of-item: an item needs the points that it adds, or with a minus those that it takes
too-many-items: a step's rubric has at most {limit} items
rubric-of-no-step: "{file} has items for {id}, which is no step of this exercise"
rubric-of-no-step--page: "rubric.csv has items for {id}, which is no step of this exercise"
item-like-another: "'{word:80}' is a new item of the rubric; to change '{text:80}', spell it so"
unfit-points-of-step: "'{text:20}' cannot be the points for {id}"
column-twice: there are two columns for {id}
column-of-no-step: in {file}, the column '{text:40}' is no step's, and its numbers were not counted
column-of-no-step--page: in points.csv, the column '{text:40}' is no step's, and its numbers were not counted
points-overruled: "some points in {file} do not count, since overrides.csv sets others: {ids}"
points-overruled--page: "some points in points.csv do not count, since overrides.csv sets others: {ids}"
steps-to-mark: "To be marked: {ids}."
answers-to-mark: "{count} {count|answer|answers} to {id} {count|is|are} yet to be marked."
row-without-file: this row names no file
name-with-separator: put quotation marks around a name that holds the separator
several-of-this-name: several files have this name; write {names}
assigned-but-absent: "these files are assigned by hand, but are not among the submissions: {names:4}"
mended-copy-of-nobody: no student has this id; a mended copy is named as the report is, such as {name}
two-mended-copies: "{name} is this student's mended copy too; remove one of them"
mended-copy-blank: this mended copy holds no answer; type one into it, or remove it
decisions-stale: your decisions on {ids} were made for an earlier version of the answer or the exercise, and no import has their grades. Change or remove the decisions, or pass the ids to --confirm
decisions-stale--page: your decisions on {ids} were made for an earlier version of the answer or the exercise, and no import has their grades. Confirm or undo the decisions under Review
# Why a person should look at an answer
in-step: "In {id}: {finding:300}"
solves-variant-of: This answer solves the variant of {id}.
opened-variant-of: In the course, this student opened the variant of {id}.
rival-files: Several files could be the answer; {name:100} was graded.
file-in-doubt: "The file {name:100} may or may not be this student's: {cause}."
is-a-draft: It is a draft, which was not submitted in Moodle.
came-after-decision: After you had decided, {names:3} came too.
your-copy-is-blank: Your mended copy holds no answer.
stale-exercise: "{decision} was for another version of the exercise."
stale-answer: "{decision} was for another answer."
stale-before-answer: "{decision} is older than this answer."
stale-maximum: "{decision} was out of {before}, and the maximum is now {now}."
stale-unknown-maximum: "{decision} was out of another maximum, and the maximum is now {now}."
stale-points: "{decision} does not fit: {cause}."
stale-step: "{decision} does not fit: {cause}"
# Their {decision}.
your-mended-copy: Your mended copy
your-total: Your mark of {points}
your-mark: Your mark of {points} for {id}
your-mark-by-rubric: Your mark by rubric for {id}
your-first-reading: Your choice of the first reading of {id}
your-other-reading: Your choice of the other reading of {id}
# Why a file was not graded, or may be somebody else's. Each follows the file's name and a colon. The record of a run stores these keys.
candidates: "{ids:4}"
file-hidden: it is a hidden or temporary file
file-blank: it is blank
file-without-answer: it holds no answer
file-no-better: another file was graded, and this one would not score more
file-for-the-marker: it may have the answer to a step that you mark
file-a-rival: it could be the answer too
file-needs-a-person: it needs a person too
file-not-chosen: you chose another file
file-set-aside: you set it aside
file-came-later: it came after you had decided
file-came-again: it came again as {name}
file-grading-failed: grading failed
file-of-nobody: it matches nobody
file-doubted-earlier: an earlier run had a doubt about it
file-not-the-decided: it is not the file of this name that you decided on before
file-in-unknown-folder: it is in a folder that matches nobody
file-folder-against-name: its folder is one student's and its name another's
file-number-against-name: its number is one student's and its name another's
file-id-against-name: it has one student's id and another's name
file-id-or-name: it is one student's id and another's name
file-number-only: its number fits, but its name does not. If that is a team's, give the roster a column 'team'
file-participant-only: only its participant number fits, which is not an id. Pass the worksheet with --moodle
file-participant-only--page: only its participant number fits, which is not an id. Drop in the worksheet
file-user-id-only: only its user id fits. If the roster's ids are Canvas's, put them in a column 'canvas id' too
file-name-partly: only a part of its name fits
file-name-shared: its name fits several students
file-of-namesakes: several people of this name have handed in
file-email-shared: the roster has its email for several students
file-number-shared: the roster has its number for several students
file-login-shared: it is the id or login of several students
file-several-ids: it has the ids of several students
file-other-email: its name fits, but its email does not
file-other-number: its name fits, but its number is somebody else's
file-other-id: it has this student's name, but another id
file-other-name: it has this student's id, but another name
file-id-by-chance: the id in its name may stand for something else
file-like-a-group: its name is a group's, perhaps by chance
file-team-or-student: it could be a team's or another student's
file-of-mixed-team: it is a team's, whose members have different exercises

# ==== Moodle and Canvas
bad-column-setting: --moodle-columns takes settings such as grade=Nota, and not '{text}'
bad-column-setting--page: “Headers in another language” takes settings such as grade=Nota, and not '{text}'
worksheet-empty: this grading worksheet is empty
worksheet-lacks-column: this grading worksheet has no column '{name}', but {headers:12}. Name it with --moodle-columns '{role}=HEADER'
worksheet-lacks-column--page: this grading worksheet has no column '{name}', but {headers:12}. Name it under “Headers in another language”, as {role}=HEADER
maximum-not-positive: the maximum grade must be a number above 0
worksheet-of-another: the worksheet has none of the participant numbers in the download, so it is of another assignment, and tells nothing about drafts and lateness
worksheet-older: the worksheet is older than the submission of {names:3}. It cannot tell drafts and lateness, and Moodle may skip rows of the import without a word. Download the worksheet again
download-older: the worksheet shows a submission of {names:3}, and the download has none. If it is the older one, download the submissions again
worksheet-left-out: an earlier run had Moodle's worksheet. Without it, drafts are graded, lateness is not noted, and namesakes and teams may not be found. Pass the worksheet with --moodle
worksheet-left-out--page: an earlier run had Moodle's worksheet. Without it, drafts are graded, lateness is not noted, and namesakes and teams may not be found. Drop in the worksheet
upload-marks: In Moodle, upload moodle.csv ({count} {count|student|students}) as the grading worksheet.
upload-with-reports: In Moodle, upload moodle.csv ({count} {count|student|students}) as the grading worksheet first, and then moodle-reports.zip as feedback files.
moodle-skips: Moodle skips whoever was opened, graded or given a feedback file there after the worksheet was downloaded.
upload-replaces: The upload replaces the grades of {grades:20}.
both-grades: "{id} ({theirs} in Moodle, {ours} here)"
marked-by-hand: moodle.csv leaves out {grades:20}, as it would replace grades that were entered by hand. To keep one, set the same points here; to replace it, pass the id to --moodle-overwrite
marked-by-hand--page: moodle.csv leaves out {grades:20}, as it would replace grades that were entered by hand. To keep one, set the same points here; to replace it, tick “Replace what was entered in Moodle by hand”
commented-by-hand: moodle.csv leaves out {ids}, as it would replace comments that were written in Moodle. Upload moodle-grades-only.csv too, which has just their grades, and correct any points that those comments state
corrections-skipped: if you have uploaded an earlier moodle.csv, Moodle will skip the new marks of {ids} without a word. Download the worksheet again, and grade with that
dates-unreadable: Moodle cannot read the dates of this language back, and will skip rows of moodle.csv unless you tick "Allow updating records that have been modified more recently in Moodle"
no-date-column: the worksheet's dates are in an unknown column, so Moodle may skip rows of moodle.csv unless you tick "Allow updating records that have been modified more recently in Moodle"
grades-locked: the grades of {ids} are locked or overridden in Moodle's gradebook, so it will skip them in moodle.csv
marks-without-row: moodle.csv lacks {ids}, as the worksheet has no row that is surely theirs
no-team-report: moodle-reports.zip has no report for {ids}. Moodle gives one file to a whole team, so that takes a team which has handed in, and whose members all get the same report from this run
graded-on-a-scale: this assignment is graded on a scale, which takes no points, so moodle.csv has no new grades. Set it to points, or enter the grades by hand
no-maximum-column: the worksheet shows no maximum grade, so the points in moodle.csv are not scaled; --moodle-columns can name that column
no-maximum-column--page: the worksheet shows no maximum grade, so the points in moodle.csv are not scaled; “Headers in another language” can name that column
no-feedback-column: the worksheet has no column for feedback comments, so moodle.csv has none
unfit-canvas-points: --canvas-points takes a number above 0
unfit-canvas-points--page: “Its points in Canvas” takes a number above 0
canvas-unscaled: canvas.csv counts out of {most}. If the assignment in Canvas has another maximum, pass --canvas-points
canvas-unscaled--page: canvas.csv counts out of {most}. If the assignment in Canvas has another maximum, enter it under “Its points in Canvas”

# ==== The overview of a class
overview: Class overview
overview-summary: "{count} {count|student|students}: {counts}."
count-graded: "{count} graded"
count-review: "{count} to review"
count-unreadable: "{count} unreadable"
count-missing: "{count} missing"
status-graded: graded
status-review: review
status-unreadable: unreadable
status-missing: missing
bare-score: "{score}"
score-with-status: "{score} ({status})"
mean: "{score} of {most}"
band: "{least}–{most}%"
band-full: 100%
overview-answers: Answers that need a person
overview-files: Files that need a person
overview-changes: Grades that this run changed
overview-late: Late submissions
overview-scores: Scores of the graded answers
overview-steps: Results by step
overview-mistakes: Commonest mistakes
overview-students: All students
overview-other-files: Other files that were not graded
overview-none: None.
how-to-override: Set a mark or choose a reading with a row in `overrides.csv`, or put a mended copy into `mended/`, and run cfgrade again. With `--confirm` and an id, your earlier decisions hold for what you see here.
overview-marking: Marking
how-to-mark: Mark them in the instructor's page, or with rows in `overrides.csv` or points in `points.csv`, and run cfgrade again.
how-to-assign: Give a file to a student with a row in `senders.csv`, and run cfgrade again.
head-id: Id
head-name: Name
head-status: Status
head-why: Why
head-file: File
head-student: Student
head-students: Students
head-before: Before
head-now: Now
head-lateness: Moodle says
head-score: Score
head-step: Step
head-mean: Mean
head-right: Right
head-partly: Partly
head-wrong: Wrong
head-not-graded: Not graded
head-mistake: Mistake
head-example: Example
head-report: Its report says
# The kinds of mistakes
another-fault: another fault in '{name}'
fault-language: a wrong language, by no classic mistake
fault-syntax: an answer that cannot be read
fault-lost-epsilon: the empty word lost
fault-nullable-combination: a combination of nullable symbols forgotten
fault-useless-order: useless symbols removed in the wrong order
fault-recursion-beta: A → β forgotten
fault-recursion-alpha: A' → α forgotten
fault-recursion-tail: A → βA' or A' → αA' forgotten
fault-substitution: an alternative skipped in a substitution
fault-unit-chain: a unit chain not followed to its end
fault-conventions: another way of accepting, or the stack upside down
fault-cancelled: a right yes cancelled by a wrong one
fault-pasted: the final grammar under every heading
fault-helper-rules: a helper rule such as Xa → a forgotten
fault-rule-to-blame: a slip in a rule
fault-rules-fall-short: a rule missing
fault-never-finish: a nonterminal that can never finish
fault-move-to-blame: a slip in a move
fault-moves-fall-short: a move missing
fault-finals-to-blame: wrong final states
fault-closure-forgotten: an ε-closure forgotten
fault-sink-forgotten: the sink forgotten
fault-complement-of-nondeterministic: final states exchanged in a nondeterministic automaton
fault-states-differ: states merged that are not equivalent
fault-states-equivalent: equivalent states kept apart
fault-regex-part: a slip in a part of the expression
fault-grammar-extra-word: words too many, by no small slip
fault-grammar-missing-word: words missing, by no small slip
fault-start-on-right-side: S → ε with S on a right side
fault-unit-rule: a unit rule left
fault-too-long-for-cnf: a right side of more than two symbols in CNF
fault-terminal-not-alone: a terminal beside another symbol in CNF
fault-no-leading-terminal: a right side that does not begin with a terminal
fault-inner-terminal: a terminal after the first symbol in GNF
fault-inner-nonterminal: a nonterminal before the end of a right-linear rule
fault-epsilon-rule: an ε-rule left
fault-useless-without-rule: a non-generating symbol left
fault-unreachable: an unreachable symbol left
fault-cycle: a cycle left
fault-left-recursion: left recursion left
fault-common-prefix: a common prefix left
fault-ll1-conflict: an LL(1) conflict left
fault-two-trees: a word with two trees
fault-rival-moves: two moves that compete
fault-other-acceptance: another way of accepting than was asked for
fault-cell-has-stranger: a nonterminal too many in a CYK cell
fault-cell-incomplete: a nonterminal missing from a CYK cell
fault-set-left-out: a FIRST or FOLLOW set left out
fault-set-lacks-a-member: a member missing from a FIRST or FOLLOW set
fault-stranger-in-first: a symbol too many in a FIRST set
fault-epsilon-in-first: ε in FIRST of a nonterminal that is not nullable
fault-stranger-in-follow: a symbol too many in a FOLLOW set
fault-epsilon-in-follow: ε in a FOLLOW set
fault-cell-by-first: a rule missing under a terminal of its FIRST set
fault-cell-by-follow: a nullable rule missing under a symbol of FOLLOW
fault-cell-lacks-a-rule: a rule missing from the LL(1) table
fault-cell-has-rule-outside-first: a rule under a terminal outside its FIRST set
fault-cell-has-rule-outside-follow: a nullable rule under a symbol outside FOLLOW
fault-column-for-epsilon: a column for ε in the LL(1) table
fault-step-not-leftmost: a step that is no leftmost step
fault-step-not-rightmost: a step that is no rightmost step
fault-step-by-no-rule: a rule that the grammar does not have
fault-derivation-unfinished: a derivation, tree, trace or run left unfinished
fault-derivation-goes-astray: a derivation or tree of another word
fault-derivations-alike: the same tree twice
fault-row-shows-other-state: a row with a wrong stack or input
fault-row-impossible: a wrong action of the parser
fault-word-is-a-member: a word of the language rejected
fault-word-is-no-member: a word outside the language accepted
fault-verdict-should-be-yes: no for yes
fault-verdict-should-be-no: yes for no
fault-evidence-missing: a no without evidence
fault-cell-has-no-conflict: a conflict claimed for a cell without one
fault-ordering-contradicted: an ordering that the rules contradict
fault-stranger-in-set-nullable: a nonterminal wrongly called nullable
fault-incomplete-set-nullable: a nullable nonterminal overlooked
fault-stranger-in-set-generating: a nonterminal wrongly called generating
fault-incomplete-set-generating: a generating nonterminal overlooked
fault-stranger-in-set-reachable: a nonterminal wrongly called reachable
fault-incomplete-set-reachable: a reachable nonterminal overlooked
