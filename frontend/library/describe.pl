% Prints a sort's parents, children and features, the inherited ones included.

describe(Sort) :- '$describe'(Sort, Text), write(Text).
