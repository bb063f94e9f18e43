% What an item can be about. These sorts are ideas, not things on a shelf: they
% are the values of the feature subject.

% Dewey's main classes, less general works, which have no one subject.
philosophy      < subjects.
religion        < subjects.
social_science  < subjects.
language        < subjects.
pure_science    < subjects.
applied_science < subjects.
art             < subjects.
literature      < subjects.
history         < subjects.

linguistics < language.
music       < art.
poetry      < literature.
geography   < history.

mathematics      < pure_science.
astronomy        < pure_science.
computer_science < pure_science.

artificial_intelligence < computer_science.
programming_language    < computer_science.

% A subject with two parents is where they meet: unifying the parents gives it.
logic < philosophy.
logic < mathematics.

natural_language_processing < artificial_intelligence.
natural_language_processing < linguistics.

ai_programming_language < artificial_intelligence.
ai_programming_language < programming_language.
