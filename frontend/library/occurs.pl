% The subterms of a term, the term itself first.

sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), arg(_, Term, Argument), sub_term(Part, Argument).

contains_term(Part, Term) :- once(sub_term(Part, Term)).

free_of_term(Part, Term) :- \+ sub_term(Part, Term).

occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).
