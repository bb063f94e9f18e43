% A library catalogue under Bib-1 and the Bath profile. Its data are MARC records.

item < thing.
title < thing.
uniform_title < title.
name < thing.
author < name.
personal_author < author.
corporate_author < author.
subject < thing.
person_as_subject < subject.
person_as_subject < name.
standard_number < thing.
isbn < standard_number.
issn < standard_number.
control_number < thing.
class_number < thing.
dewey_number < class_number.
lc_number < class_number.
year < thing.
publisher < thing.
note < thing.

central(item).

% field(Role, Sort, Fields) gives a role, its range, and where MARC keeps it.
field(titled, title, ['245abfgknps', '246abnp', '247abnp', '222ab', '490a', '505t', '700t', '710t', '740anp']).
field(uniformly_titled, uniform_title, ['130anp', '240anp', '730anp', '830anp']).
field(by_person, personal_author, ['100abcdq', '700abcdq', '720a']).
field(by_body, corporate_author, ['110abcdn', '111acdn', '710abcdn', '711acdn']).
field(about, subject, ['610abtvxyz', '611acdnt', '630anpvxyz', '650abvxyz', '651avxyz', '653a', '655a']).
field(about_person, person_as_subject, ['600abcdqtvxyz']).
field(has_isbn, isbn, [isbn('020az')]).
field(has_issn, issn, [issn('022ayz')]).
field(has_number, standard_number, ['010a', '024a', '027a', '028a', '030a', '086a', '088a']).
field(controlled_as, control_number, ['001']).
field(in_dewey, dewey_number, ['082a', '092a']).
field(in_lc, lc_number, ['050ab', '090ab']).
field(published_in, year, [year]).
field(published_by, publisher, ['260b', '264b']).
field(noted, note, ['245c', '500a', '505ar', '520ab']).

role(Role, item, Sort) :- field(Role, Sort, _).
marc(Role, Fields) :- field(Role, _, Fields).

path(title, [titled]).
path(title, [uniformly_titled]).
path(subject, [about]).
path(subject, [about_person]).
path(standard_number, [has_number]).
path(standard_number, [has_isbn]).
path(standard_number, [has_issn]).
path(Sort, [Role]) :- field(Role, Sort, _), \+ memberchk(Role, [titled, about, has_number]).

access_point(personal_name, or(personal_author, person_as_subject), [bib1(1), cql('bath.personalName')]).
access_point(corporate_name, corporate_author, [bib1(2), bib1(1005), cql('bath.corporateName')]).
access_point(title, title, [bib1(4), cql('dc.title'), cql('bath.title')]).
access_point(uniform_title, uniform_title, [bib1(6), cql('bath.uniformTitle')]).
access_point(isbn, isbn, [bib1(7), cql('bath.isbn')]).
access_point(issn, issn, [bib1(8), cql('bath.issn')]).
access_point(local_number, control_number, [bib1(12), cql('rec.id'), cql('rec.identifier')]).
access_point(dewey, dewey_number, [bib1(13), cql('bath.deweyClassification')]).
% Koha asks for Dewey numbers, as well as the Library of Congress's, under 16.
access_point(call_number, class_number, [bib1(16), cql('bath.lcCallNumber')]).
access_point(subject, subject, [bib1(21), cql('dc.subject'), cql('bath.subject')]).
access_point(date, year, [bib1(30), bib1(31), cql('dc.date')]).
access_point(name, name, [bib1(1002), cql('bath.name')]).
access_point(author, author, [bib1(1003), cql('dc.creator'), cql('dc.author'), cql('bath.author')]).
access_point(personal_author, personal_author, [bib1(1004)]).
access_point(standard_identifier, standard_number, [bib1(1007), cql('dc.identifier'), cql('bath.standardIdentifier')]).
access_point(publisher, publisher, [bib1(1018), cql('dc.publisher')]).
access_point(any, or(title, author, subject, standard_number, control_number, class_number, year, publisher, note),
             [bib1(1016), bib1(1035)]).

element(control_number, [controlled_as], [brief]).
element(title, [titled], [brief, dc(title)]).
element(author, [by_person], [brief, dc(creator)]).
element(corporate_author, [by_body], [brief, dc(creator)]).
element(year, [published_in], [brief, dc(date)]).
element(publisher, [published_by], [dc(publisher)]).
element(subject, [about], [dc(subject)]).
element(person_as_subject, [about_person], [dc(subject)]).
element(isbn, [has_isbn], [brief, dc(identifier)]).
element(issn, [has_issn], [brief, dc(identifier)]).
element(dewey, [in_dewey], []).
element(lc_call_number, [in_lc], []).
element(note, [noted], [dc(description)]).
