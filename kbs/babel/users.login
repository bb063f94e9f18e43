% Who may borrow.

library_user = (ss_number => string, name => name, address => string, fine => record_key).

faculty_user < library_user.
staff_user   < library_user.
student_user < library_user.

graduate_student_user      < student_user.
undergraduate_student_user < student_user.

% These people are invented.
u1 = faculty_user(ss_number => '000-00-0001', address => '4 Hexagon Court',
                  name => (fname => 'Irene', lname => 'Okafor')).
u2 = staff_user(ss_number => '000-00-0002', address => '19 Gallery Row',
                name => (fname => 'Tomas', lname => 'Lindqvist')).
u3 = graduate_student_user(ss_number => '000-00-0003', address => '7 Spiral Stair',
                           name => (fname => 'Mei', lname => 'Tanaka')).
u4 = undergraduate_student_user(ss_number => '000-00-0004', address => '25 Mirror Lane',
                                name => (fname => 'Paulo', lname => 'Reis')).

% registered_user(?User)
:- persistent(registered_user/1).

% user_kind(?Word, ?Sort)
user_kind('faculty', faculty_user).
user_kind('staff', staff_user).
user_kind('graduate', graduate_student_user).
user_kind('undergraduate', undergraduate_student_user).
user_kind('student', student_user).

% add_user(+Number, +Kind, +Name, +Address): the number is any text that tells users apart.
add_user(Number, Kind, Written, Address) :-
    require(folded_words(Number, [_|_]), bad_input, 'a user needs a number', []),
    require(\+ registered_user((ss_number => Number)), duplicate, 'there is already a user ~w', [Number]),
    require(user_kind(Kind, Sort), bad_input, '~w is not a kind of user', [Kind]),
    person(Written, Name),
    atom_concat('user ', Number, Record),
    add_record(Record, Sort : (ss_number => Number, name => Name, address => Address)),
    sort_name(User, Record),
    assertz(registered_user(User)),
    say('added user ~w', [Number]).

% remove_user(+Number): a user who owes nothing may go, and their requests go too.
remove_user(Number) :-
    user_numbered(Number, User),
    require(\+ lent(_, _, Number), has_loans, 'user ~w still has items on loan', [Number]),
    require(owes(User, 0), owes_fine, 'user ~w has a fine to pay', [Number]),
    findall(Name, requested(Name, Number), Names),
    forall(member(Name, Names), ( item(Name, Item), cancel_request(Item, Number) )),
    retractall(registered_user(User)),
    forget(User),
    say('removed user ~w', [Number]).

user_numbered(Number, User) :-
    require(registered_user(User : (ss_number => Number)), unknown_user, 'there is no user ~w', [Number]).

% addressee(+Number, -Text)
addressee(Number, Text) :-
    user_numbered(Number, (name => Name)),
    name_text(Name, Written),
    format(atom(Text), '~w (~w)', [Written, Number]).
