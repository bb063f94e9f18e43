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

registered_user(u1).
registered_user(u2).
registered_user(u3).
registered_user(u4).
