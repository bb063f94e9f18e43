% A profile of museum_source.login, after CIMI and Aquarelle.

central(museum_object).

concept(creation, some(of_kind, one_of(['Creation']))).

access_point(date, time_span, [bib1(30)]).
access_point(date_of_creation, some(inverse(happened_in), creation), [bib1(31), cql('dc.date')]).
access_point(personal_name, or(actor, owner), [bib1(1), cql('bath.personalName')]).
access_point(creator, some(inverse(involves), creation),
             [bib1(1003), bib1(1004), cql('dc.creator'), cql('dc.author'), cql('bath.author')]).
access_point(title, museum_object, [bib1(4), bib1(6), cql('dc.title')]).
access_point(object_id, inventory_number, [bib1(12), bib1(1007), cql('dc.identifier'), cql('rec.id')]).
access_point(material, material, [bib1(21), cql('dc.subject')]).
access_point(technique, technique, []).
access_point(material_and_technique, and(material, technique), []).

% True of the whole collection, and stated nowhere in its data.
access_point(corporate_name, one_of(['Benaki Museum']), [bib1(2), cql('bath.corporateName')]).
access_point(location, one_of(['Benaki Museum Athens']), []).
access_point(collection, one_of(['Gun Collection']), [cimi(2002)]).

access_point(who, or(personal_name, corporate_name), [bib1(1002), cql('bath.name')]).
access_point(what, or(title, object_id, material, technique, collection), []).
access_point(when, date, []).
access_point(where, location, []).
access_point(any, or(who, what, when, where), [bib1(1016), bib1(1035)]).

% The source knows nothing of these.
access_point(protection_status, bottom, []).
access_point(standard_number, bottom, [bib1(7), bib1(8), cql('bath.isbn'), cql('bath.issn')]).
access_point(classification, bottom, [bib1(13), bib1(16)]).

path(owner, [owned_by]).
path(actor, [has_event, involves]).
path(time_span, [has_event, happened_in]).
path(material, [made_of]).
path(technique, [made_by]).
path(inventory_number, [numbered]).

% A year or a person may have a part in one object's creation and in another's repair.
path(date_of_creation, [has_event, where(creation), happened_in]).
path(creator, [has_event, where(creation), involves]).

element(object_id, [numbered], [brief, marc('001'), dc(identifier)]).
element(title, [], [brief, marc('245a'), dc(title)]).
element(creator, [has_event, where(creation), involves], [brief, marc('720a'), dc(creator)]).
element(date_of_creation, [has_event, where(creation), happened_in], [brief, marc('260c'), dc(date)]).
element(material, [made_of], [marc('340a'), dc(format)]).
element(technique, [made_by], [marc('340d')]).
element(owner, [owned_by], [marc('561a')]).
element(current_location, 'Benaki Museum Athens', [marc('852a')]).
