// What the matcher knows about English interface words. Other languages are compared letter for letter, which is stricter.

export const list = (words: string): string[] => words.trim().split(/\s+/);
const groups = (lines: string): string[][] =>
  lines
    .trim()
    .split(/\s*[\n|]\s*/)
    .map(list);

/** Phrases that are read as one word. */
export const PHRASES: [RegExp, string][] = [
  [/\b(sign|log) ?(in|on)\b/g, 'login'],
  [/\b(sign|log) ?(out|off)\b/g, 'logout'],
  [/\bsign ?up\b|\bcreate (an |your )?account\b/g, 'register'],
  [/\be mail( address)?\b|\bemail address\b/g, 'email'],
  [/\b(phone|telephone|mobile) number\b/g, 'phone'],
  [/\b(zip|postal|post) code\b/g, 'postcode'],
  [/\b(last|family) name\b/g, 'surname'],
  [/\b(first|given) name\b/g, 'forename'],
  [/\b(user|nick) name\b/g, '$1name'],
  [/\bcheck (out|box)\b/g, 'check$1'],
  [/\b(drop) (down)\b|\b(tool|nav|side|status|menu|snack|app) (bar|tip)\b/g, '$1$2$3$4'],
  [/\b(first|last|next|prev|previous) page\b/g, '$1'],
  [/\btry again\b/g, 'retry'],
  [/(\d) (sec|second)s?\b/g, '$1 s'],
  [/\binsert remove\b/g, 'insert'],
  [/\bside nav\b/g, 'sidenav'],
  [/\bgoto\b/g, 'go to'],
  [/\b(read|learn|find out) more\b/g, 'more'],
  [/\b(\w+n) t\b|\bcannot\b/g, 'not'],
];

/** Words that can stand for each other anywhere. The first names the group. */
export const SYNONYMS = groups(`
  login signin | logout signout | register signup join | delete remove del trash | add new create | edit modify
  close dismiss | previous prev | search find | settings preferences prefs | cart basket bag | ok okay
  show view see display | select choose pick | duplicate clone | image picture photo img | quantity qty
  password pwd passwd | phone telephone tel | postcode zip zipcode | coupon voucher promo | colour color
  favourite favorite | description desc | message msg | number num | information info | configuration config
  deleted removed | added created | saved stored | sent submitted | complete completed done finish finished
  invalid incorrect wrong | error err | pagination paginate paging pager paginator | navigation nav navbar
  button btn bn | dialog modal | label lbl | text txt | column col | header head hdr | dropdown combobox | toast snackbar snack
  continue proceed | refresh reload | current active | accordion expansion | danger destructive | invite invitation
  up increment increase | down decrement decrease | ascending asc | notification notify | address addr | calendar cal
  fullscreen maximize maximise | catalogue catalog | licence license | organisation organization org
  authorize authorise | customize customise | cancelled canceled | amount amt | document doc | minimum min
  maximum max | title ttl | selected picked | authentication auth | toggle tgl | warning warn | administrator admin | horizontal horiz | strikethrough strike | paragraph para
`);

/** Words that often replace each other in a redesign, but also name different controls that stand side by side. */
export const NEAR_SYNONYMS = groups(`
  ok confirm save submit apply done yes accept update | send submit post | place submit complete confirm
  next continue forward | previous back | cancel close discard | search filter | clear reset empty delete
  save export download | upload import attach | open load | edit change update rename | buy purchase checkout pay order
  email username login | start begin launch | help support | home dashboard overview | account profile
  add insert | length size | confirm repeat retype verify | customer client | user member people person | delivery shipping
  number reference | close hide | comment note message | source url link | show open | more details | match result | copy duplicate | alert toast notification notice
  register subscribe enrol enroll | book reserve | booking reservation appointment | lend loan borrow
  comment note remark feedback | cost price expense fee charge | total sum amount | title headline heading subject name
  summary description overview | company organisation business | town city | phone mobile | start open | run execute
  check verify validate | request ask apply | skip later | stop end quit exit leave | undo revert restore | sort order
  share invite | show preview | publish post release | assign allocate | tag label | group category type kind | file document
  attachment file | task todo job | staff employee colleague | guest visitor attendee | supplier vendor | product item article
  quantity amount count | coupon discount | date day | deadline due | location place venue address
  approve accept agree allow | reject decline refuse deny | pause suspend hold | resume continue | tour guide walkthrough
  settings option configuration choice | show details | manage edit customize | clear unselect deselect | format prettify beautify | dock pin
`);

/** Verbs so close that one page seldom has both with the same object: "Clear filters" and "Reset filters". */
export const KINDRED_VERBS = groups(`
  send submit | place submit | clear reset | export download | show open | close hide | add insert | edit change
  start begin | search filter | upload attach
`);

/** What different libraries and icon sets call one part of a page. Only names in markup are read this way. */
export const PART_NAMES = groups(`
  alert callout notice notification toast flash banner | message status feedback notice | brand logo | add plus
  edit pencil pen | close time cross xmark | caret chevron arrow angle | badge pill chip tag token | tooltip tip
  hint help helper feedback | spinner loader loading | drawer offcanvas sidebar sidenav | backdrop overlay mask scrim
  calendar datepicker picker | settings cog gear | search magnifier | confirm ok accept | thumb handle knob
  breadcrumb crumb | wizard stepper | divider separator | duplicate copy | hamburger burger
  autocomplete typeahead suggestion | editor editable | sort order | accordion collapse collapsible | footer foot
  listbox combobox | assertive alert | polite status | next forward | bold strong | event schedule appointment | toolbar appbar | ul unordered bullet | ol ordered numbered
  delete bin discard | carousel slideshow | lightbox gallery | subtitle subheader subheading | upload uploader dropzone | rating rate star
`);

/** Signs that stand for a word. */
export const SIGNS: [RegExp, string][] = [
  [/^[×✕✖✗╳]$/, 'Close'],
  [/^[›❯→▶>]$/, 'Next'],
  [/^[‹❮←◀<]$/, 'Previous'],
];

/** What a dialog's way out says. */
export const REFUSALS = new Set(list('cancel close no not back later keep never'));

/** A button that starts with one of these does that to its object: "Copy invite link" does not invite. */
export const COMMANDS = new Set(
  list(
    'copy delete edit cancel print share resend export import download upload duplicate undo preview clear reset hide archive',
  ),
);

/** Each line's words exclude one another. */
export const OPPOSITES = groups(`
  login logout register | add delete edit | import export | upload download | next previous | first last | back continue
  open close | show hide | expand collapse | enable disable | enabled disabled | on off | in out | up down | left right
  yes no | ok cancel | confirm cancel | save cancel delete discard | submit cancel reset | apply cancel reset | apply clear
  accept decline | accept reject | approve reject | approve deny | allow deny | allow block | start stop pause | play pause
  undo redo | increase decrease | increment decrement | plus minus | min max | minimum maximum | more less | top bottom
  ascending descending | asc desc | buy sell | credit debit | deposit withdraw | from to | start end | before after
  success error warning | success danger warning | success failure | passed failed pending skipped | approved rejected pending
  accepted declined | online offline | public private | added deleted updated | opened closed | paid overdue refunded
  confirmed cancelled canceled | archive restore delete | copy cut paste | send receive | old add | billing shipping
  light dark | true false | win lose | high low | newest oldest | valid invalid | available unavailable
`);

export const NEGATIONS = new Set(
  list(`not no never none without nothing unable
    nicht kein keine ohne pas non aucun aucune sans sin senza não sem niet geen nie inte ikke ej не нет без değil tidak`).map(
    (word) => word.replace(/(?<=...)s$/, ''),
  ),
);
export const NEGATING_PREFIX = /^(un|dis|de|in|non)(?=[a-z]{4})/;

/** Words that say something went wrong. */
export const TROUBLE = new Set(
  list(`error failed failure fail fails invalid danger denied unable problem sorry oops declined rejected expired
    unavailable forbidden unauthorized unauthorised exception warning negative critical`),
);

export const SUCCESS = new Set(list('success successful successfully succeeded positive'));

/** Words that carry no meaning of their own in a label. */
export const FILLERS = new Set(
  list(`a an the to of for your my our you this that these it its is are was were has have been be please now here go
    and or with by at as enter type click successfully successful me we s`),
);

/** A locator that names one of these picks its element by a state that the test cares about. */
export const STATES = new Set(
  list(`current selected checked expanded collapsed open opened closed disabled enabled pressed focused highlight highlighted editing today
    complete success error warning danger invalid valid failed passed pending ascending descending unread overdue paid unpaid
    dirty busy online offline urgent sent sold`),
);

/** Participles are states too, as `.starred` is, except for these, which say how a thing looks, is built or starts out. */
export const LOOKS = new Set(
  list(`outlined contained raised rounded stacked fixed striped bordered animated hydrated centered nested embedded
    justified condensed filled elevated labeled labelled inverted attached aligned padded boxed styled unstyled upgraded
    initialized rendered grouped divided advanced related combined segmented detailed extended colored coloured
    themed inherited untouched touched celled relaxed fitted speed breed tabbed ordered unordered unchecked
    unselected`),
);

/** Each line's words name one state. */
export const SAME_STATES = groups(`
  current selected checked pressed highlight highlighted | focused focus | expand expanded open opened | error danger invalid failed
  collapsed closed folded
`);

/** What markup may say in place of the line's first state, though these words have other uses too. */
export const STATE_STAND_INS = groups(`
  open show shown visible enabled | opened show shown visible | expanded show shown | disabled excluded inactive unavailable
  focused highlight highlighted current | success valid passed | passed success pass | failed fail failure
`);

/** Words in classes and ids that describe markup or looks, and say nothing about what an element is for. */
export const GENERIC = new Set(
  list(`button link input field control form group box wrap wrapper container inner outer root content body main
    item items element el component comp widget block section panel pane card tile area region row column cell grid flex
    list menu navigation bar label text title header heading icon ico glyph fa fas far glyphicon material js qa test
    testid data cy e2e ui app page view layout base default primary secondary tertiary outline outlined contained
    flat raised small large medium sm md lg xl xs mini compact dense full wide fixed fluid stacked inline has is with
    style styles module css jss sc bg red green blue yellow orange purple gray grey white black aqua teal light dark
    square round rounded circle left right center pull float no custom native div span toggle option dropdown
    only popover popup select show window holder single multiline editable table value display placeholder slot append prepend prefix suffix action frame iframe zone ng v id name key type role`),
);

/** Generic in a class, but the whole difference between "Add row" and "Add column". */
export const THINGS = new Set(
  list(`row column cell table list item group card page section label title text form header heading grid block panel
    window field link name value key type role layout widget component option frame icon menu content`),
);

/** What a name adds to say what sort of control it means: `saveButton`. */
export const CONTROL_WORDS = new Set(
  list('button link input field box control toggle dropdown select option icon item menu element el locator'),
);

/** A class that ends in one of these is a control's, whatever its tag. */
export const CONTROL_NAMES = new Set(list('option button link tab toggle trigger indicator close clear delete'));

/** Short words that mean something. Any other prefix of three letters or fewer is taken for a library's initials. */
export const SHORT_WORDS = new Set(
  list(`add ad age all api bag bid bio buy car cta csv day due end faq fee job key log map max min new old out pay pdf pin
    sku sub sum tab tag tax tip top url vat web zip`),
);

/** Commands that take something away. */
export const DESTRUCTIVE = new Set(
  list('delete discard terminate revoke destroy erase wipe purge clear reset empty cancel'),
);

/** Commands that are not tried on a hunch, beside the destructive ones. */
export const CONSEQUENTIAL = new Set(list('pay buy purchase refund transfer publish deploy archive logout'));
