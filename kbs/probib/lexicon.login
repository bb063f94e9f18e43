% The words. A word class is a sort, and its words are its members, so a rule
% that asks for a verb takes a word of any class beneath.

verb = {auxiliary; request_verb; past_verb; placing_verb; following_verb; writing_verb; working_verb}.
auxiliary = {'am'; 'are'; 'is'; 'was'; 'were'; 'be'; 'been'; 'can'; 'could'; 'should'; 'would'; 'will'; 'may'; 'might'; 'must';
             'do'; 'does'; 'did'; 'have'; 'has'; 'had'; 'to'; 's'; 'd'; 've'}.
request_verb = {'get'; 'find'; 'show'; 'give'; 'list'; 'tell'; 'let'; 'need'; 'want'; 'like'; 'see'; 'search'; 'look'; 'looking';
                'display'; 'print'; 'fetch'; 'retrieve'; 'obtain'; 'keep'; 'know'; 'count'; 'exist'}.
past_verb = {'published'; 'printed'; 'written'; 'wrote'; 'authored'; 'appeared'; 'dated'; 'found'}.
placing_verb = {'publish'; 'submit'; 'send'}.
following_verb = {'review'; 'reviewing'; 'follow'; 'following'; 'read'; 'reading'; 'watch'; 'watching'; 'subscribe'; 'recommend'}.
writing_verb = {'write'; 'writes'; 'publishes'; 'appear'; 'deal'}.
working_verb = {'works'; 'working'; 'publishing'}.

noun = {reference_noun; source_noun; area_noun; sub_area_noun; person_noun; detail_word}.
reference_noun = {'reference'; 'references'; 'article'; 'articles'; 'paper'; 'papers'; 'document'; 'documents'; 'record'; 'records';
                  'item'; 'items'; 'publication'; 'publications'; 'entries'; 'citations'; 'titles'; 'work'; 'literature';
                  'one'; 'ones'; 'anything'; 'everything'; 'something'}.
source_noun = {serial_noun; book_noun; thesis_noun; report_noun}.
serial_noun = {journal_noun; proceedings_noun}.
journal_noun = {'journal'; 'journals'; 'periodicals'}.
proceedings_noun = {'proceedings'; 'conference'; 'conferences'}.
book_noun = {'book'; 'books'; 'monographs'; 'chapters'}.
thesis_noun = {'thesis'; 'theses'; 'dissertations'}.
report_noun = {'report'; 'reports'}.
area_noun = {'area'; 'areas'; 'field'; 'fields'; 'subject'; 'subjects'; 'topic'; 'topics'; 'research'; 'interest'; 'interests'}.
sub_area_noun = {'sub'; 'subarea'; 'subareas'; 'subfields'; 'subtopics'; 'branches'}.
person_noun = {'author'; 'authors'; 'researchers'; 'people'; 'experts'}.

% denotes(Noun, Kind)
denotes(journal_noun, in_journal).
denotes(proceedings_noun, in_proceedings).
denotes(book_noun, in_book).
denotes(thesis_noun, in_thesis).
denotes(report_noun, in_report).

pronoun = {speaker; back_reference; question_word; 'me'; 'us'; 'you'; 'there'; 'that'; 'all'}.
speaker = {'i'; 'we'}.
back_reference = {'these'; 'those'; 'them'; 'they'; 'it'}.
question_word = {'what'; 'which'; 'who'; 'where'; 'when'; 'many'}.
determiner = {'the'; 'a'; 'an'; 'this'; 'these'; 'those'; 'all'; 'any'; 'some'; 'every'; 'their'; 'what'; 'which'; 'how'; 'many'; possessive}.
possessive = {'my'; 'our'}.

adjective = {detail_word; activity_word; 'recent'; 'latest'; 'newest'; 'new'; 'main'; 'technical'; 'available'; 'most'}.
detail_word = {'complete'; 'full'; 'whole'; 'details'; 'abstracts'}.
activity_word = {'active'; 'popular'; 'leading'; 'prolific'}.
adverb = {'again'; 'currently'; 'now'; 'please'; 'also'; 'only'; 'just'; 'still'; 'then'; 'today'}.

preposition = {topic_preposition; 'by'; 'after'; 'before'; 'during'; 'since'; 'until'; 'between'}.
topic_preposition = {'on'; 'about'; 'in'; 'of'; 'for'; 'with'; 'from'; 'concerning'; 'regarding'; 'within'; 'under'; 'among'}.
conjunction = {'and'; 'or'; 'but'}.
negation = {'not'; 'except'; 'without'}.

% The words that end a name, and those that end a topic.
ends_name = {preposition; conjunction; negation; past_verb; writing_verb; placing_verb; adverb; 'are'; 'is'; 'were'; 'was'; 'that'; 'which'}.
ends_topic = {preposition; conjunction; negation; past_verb; auxiliary; adverb; pronoun; determiner}.
% After a subject these add nothing, as in "scheduling problems".
filler = {'problem'; 'problems'; 'algorithm'; 'algorithms'; 'method'; 'methods'; 'research'; reference_noun}.
