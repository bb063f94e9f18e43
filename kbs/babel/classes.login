% Material by subject. These sorts are derived, so no edge is written: the compiler puts
% each beneath the broader ones, and every record beneath those whose definitions it meets.

general_reference < library_material.

:- derived([
    philosophy_material, religion_material, social_science_material, language_material, pure_science_material,
    applied_science_material, art_material, literature_material, history_material, linguistics_material,
    mathematics_material, computer_science_material, artificial_intelligence_material,
    programming_language_material, natural_language_processing_material, ai_programming_language_material
]).

philosophy_material                  = library_material(subject => philosophy).
religion_material                    = library_material(subject => religion).
social_science_material              = library_material(subject => social_science).
language_material                    = library_material(subject => language).
pure_science_material                = library_material(subject => pure_science).
applied_science_material             = library_material(subject => applied_science).
art_material                         = library_material(subject => art).
literature_material                  = library_material(subject => literature).
history_material                     = library_material(subject => history).
linguistics_material                 = library_material(subject => linguistics).
mathematics_material                 = library_material(subject => mathematics).
computer_science_material            = library_material(subject => computer_science).
artificial_intelligence_material     = library_material(subject => artificial_intelligence).
programming_language_material        = library_material(subject => programming_language).
natural_language_processing_material = library_material(subject => natural_language_processing).
ai_programming_language_material     = library_material(subject => ai_programming_language).

% Form and subject together. A query that asks for both is narrowed to one of
% these before it looks at any record.
:- derived([
    philosophy_book, religion_book, social_science_book, language_book, pure_science_book,
    applied_science_book, art_book, literature_book, history_book, linguistics_book, mathematics_book,
    computer_science_book, artificial_intelligence_book, programming_language_book,
    natural_language_processing_book, ai_programming_language_book
]).

philosophy_book                  = book(subject => philosophy).
religion_book                    = book(subject => religion).
social_science_book              = book(subject => social_science).
language_book                    = book(subject => language).
pure_science_book                = book(subject => pure_science).
applied_science_book             = book(subject => applied_science).
art_book                         = book(subject => art).
literature_book                  = book(subject => literature).
history_book                     = book(subject => history).
linguistics_book                 = book(subject => linguistics).
mathematics_book                 = book(subject => mathematics).
computer_science_book            = book(subject => computer_science).
artificial_intelligence_book     = book(subject => artificial_intelligence).
programming_language_book        = book(subject => programming_language).
natural_language_processing_book = book(subject => natural_language_processing).
ai_programming_language_book     = book(subject => ai_programming_language).
