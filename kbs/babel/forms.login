% Material by physical form. The six families have no subsort in common, so
% nothing can be both a map and a film.

printed_monograph     < library_material.
cartographic_material < library_material.
music_score           < library_material.
sound_recording       < library_material.
motion_picture        < library_material.
micro_forms           < library_material.

monograph = printed_monograph(isbn => string).
book      < monograph.
thesis    < monograph.
pamphlet  < printed_monograph.

maps_atlases < cartographic_material.
globes       < cartographic_material.

vocal_score      < music_score.
instrument_score < music_score.

disc < sound_recording.
tape < sound_recording.

motion_film < motion_picture.
video_tape  < motion_picture.

microfilm  < micro_forms.
microfiche < micro_forms.

% A serial comes out in parts, in any form, so it cuts across the families.
serials    = library_material(issn => string).
periodical < serials.
series     < serials.

series_book < series.
series_book < book.
