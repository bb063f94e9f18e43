% Material by subject, whatever its form. Each class narrows the subject that it inherits.

general_reference        < library_material.
philosophy_material      = library_material(subject => philosophy).
religion_material        = library_material(subject => religion).
social_science_material  = library_material(subject => social_science).
language_material        = library_material(subject => language).
pure_science_material    = library_material(subject => pure_science).
applied_science_material = library_material(subject => applied_science).
art_material             = library_material(subject => art).
literature_material      = library_material(subject => literature).
history_material         = library_material(subject => history).

linguistics_material      = language_material(subject => linguistics).
mathematics_material      = pure_science_material(subject => mathematics).
computer_science_material = pure_science_material(subject => computer_science).

artificial_intelligence_material = computer_science_material(subject => artificial_intelligence).
programming_language_material    = computer_science_material(subject => programming_language).

% These two need not name a subject. Each inherits two, and has their meet.
natural_language_processing_material < artificial_intelligence_material.
natural_language_processing_material < linguistics_material.

ai_programming_language_material < artificial_intelligence_material.
ai_programming_language_material < programming_language_material.

% Form and subject together. A query that asks for both is narrowed to one of
% these before it looks at any record.
computer_science_book < book.
computer_science_book < computer_science_material.

linguistics_book < book.
linguistics_book < linguistics_material.

artificial_intelligence_book < computer_science_book.
artificial_intelligence_book < artificial_intelligence_material.

natural_language_processing_book < artificial_intelligence_book.
natural_language_processing_book < linguistics_book.
natural_language_processing_book < natural_language_processing_material.
