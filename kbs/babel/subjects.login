% Subjects that are finer than Dewey's divisions, or that cut across them.

poetry < literature.

% The paper counts computing among the sciences, and Dewey among the generalities.
computer_science < pure_science.
computer_science < knowledge_and_systems.

artificial_intelligence < computer_science.
programming_language    < computer_science.

% A subject with two parents is where they meet: unifying the parents gives it.
logic < mathematics.

natural_language_processing < artificial_intelligence.
natural_language_processing < linguistics.

ai_programming_language < artificial_intelligence.
ai_programming_language < programming_language.
