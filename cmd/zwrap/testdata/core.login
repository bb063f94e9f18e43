% A second profile of the museum's source.
central(museum_object).
access_point(subject, or(material, technique), [bib1(21)]).
path(material, [made_of]).
path(technique, [made_by]).
element(name, [], [brief]).
