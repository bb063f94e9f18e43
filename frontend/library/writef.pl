% Edinburgh Prolog's formatted output.

writef(Template) :- writef(Template, []).

writef(Template, Arguments) :- text_to_string(Template, Text), atom_chars(Text, Chars), '$writef'(Chars, Arguments).

'$writef'([], _).
'$writef'([Char|Chars], Arguments) :-
    (   Char == '%', Arguments = [Argument|Later], '$writef_argument'(Chars, Argument, Rest)
    ->  '$writef'(Rest, Later)
    ;   Char == (\), Chars = [Name|Rest], memberchk(Name-Escaped, [n-'\n', l-'\n', r-'\r', t-'\t', '%'-'%', (\)-(\)])
    ->  put_char(Escaped), '$writef'(Rest, Arguments)
    ;   put_char(Char), '$writef'(Chars, Arguments)
    ).

'$writef_argument'([Char|Chars], Argument, Rest) :-
    (   memberchk(Char-Format, [w-'~w', d-'~w', p-'~p', q-'~q', s-'~s'])
    ->  format(Format, [Argument]), Rest = Chars
    ;   char_type(Char, digit(_)),
        '$writef_width'([Char|Chars], 0, Width, [Side|Rest]),
        format(atom(Text), '~w', [Argument]),
        atom_length(Text, Length),
        Spare is max(0, Width - Length),
        memberchk(Side-Before, [l-0, r-Spare, c-Spare // 2]),
        tab(Before), write(Text), tab(Spare - Before)
    ).

'$writef_width'(Chars, Width0, Width, Rest) :-
    (   Chars = [Char|Later], char_type(Char, digit(Weight))
    ->  Width1 is Width0 * 10 + Weight, '$writef_width'(Later, Width1, Width, Rest)
    ;   Width = Width0, Rest = Chars
    ).
