% Reading a stream in pieces larger than a character.

read_string(Stream, Length, String) :-
    (   '$unknown'(Length) -> read_stream_to_codes(Stream, Codes), length(Codes, Length)
    ;   must_be(nonneg, Length), '$read_codes'(Length, Stream, Codes)
    ),
    text_to_string(Codes, String).

'$read_codes'(Count, Stream, Codes) :-
    (   Count > 0, get_code(Stream, Code), Code >= 0
    ->  Codes = [Code|Rest], Left is Count - 1, '$read_codes'(Left, Stream, Rest)
    ;   Codes = []
    ).

read_string(Stream, Separators, Padding, Separator, String) :-
    string_codes(Separators, Ends),
    '$read_until'(Stream, Ends, End, Codes),
    split_string(Codes, '', Padding, [Stripped]),
    Separator = End, String = Stripped.

'$read_until'(Stream, Ends, End, Codes) :-
    get_code(Stream, Code),
    (   ( Code < 0 ; memberchk(Code, Ends) ) -> End = Code, Codes = []
    ;   Codes = [Code|Rest], '$read_until'(Stream, Ends, End, Rest)
    ).

phrase_from_file(Body, File) :- read_file_to_codes(File, Codes, []), phrase(Body, Codes).
