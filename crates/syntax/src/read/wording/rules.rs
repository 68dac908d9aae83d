//! The wordings that are understood: each a pattern and what it becomes, tried in order.
//!
//! In a pattern, `@` is a variable and `~` is the end of a word with the spaces and punctuation after it.
//! On the way, every question word becomes `find`, and whatever is given follows the word `given`.

type Rules = &'static [(&'static str, &'static str)];

pub(super) const STAGES: [Rules; 8] =
    [OPENINGS, UNKNOWNS, GIVENS, ALGEBRA, CALCULUS, PLACING_GIVENS, ARITHMETIC, SIGNS];

const OPENINGS: Rules = &[
    (r"^(?:(?:(?:can|could) you|help me|how (?:do|would|can) (?:i|you)|how to|i (?:need|want) to|now|hence)~)+", ""),
    (r"\b(?:the|this|these|following)\b", ""),
    (
        r"\b(?:what(?: is| are|'?s)|how much is|calculate|compute|determine|evaluate|work out|write down|state|find)~",
        "find ",
    ),
    (r"^(?:graph|plot|sketch)(?: graph of)?~(?:(?:y|@\(x\)) ?= ?)?([^=]+)$", "$1"),
    (r"^what does (.+) equal$", "find $1"),
    (r"\b(?:all |exact |numerical )?values? of~", ""),
    (r"\b(?:an )?equation (?:of|for) (?:a )?(?:line )?tangent\b", "tangent"),
    (
        concat!(
            r"\b(?:(?:each|given|quadratic|linear|cubic|rational|radical|algebraic|simultaneous|compound|exponential",
            r"|logarithmic|trigonometric|absolute value) )*(?:system of (?:linear )?(?:equations|inequalities)|system",
            r"|equations?|inequalit(?:y|ies)|expressions?|(?:poly|tri|bi)nomial|formula|function|curve|graph of)\b"
        ),
        "",
    ),
    (r",? (?:over|in) (?:complex(?: numbers)?|ℂ)(~|$)", " over the complex numbers "),
    (r",? (?:over|in) (?:reals|real numbers|ℝ)$", ""),
    (r",? (?:with respect to|wrt|w\.r\.t\.?) ", " with respect to "),
    (r",? ?\b(?:as|when|for|at|where) (@) ?(?:->|approaches|tends to|goes to) ?(?:positive )?", " as $1 -> "),
    (r"(-> .+?) from (?:right|above)\b", "$1+"),
    (r"(-> .+?) from (?:left|below)\b", "$1-"),
    // As typed into a calculator: solve(x^2 = 4, x).
    (r"^solve ?\((.+=.+), ?(@)\)$", "solve $1 for $2"),
    (r"^(?:diff|derivative|differentiate) ?\((.+), ?(@)\)$", "differentiate $1 with respect to $2"),
    (r"^diff ?\(", "differentiate ("),
    (r"^integra(?:te|l) ?(\(.+, ?@(?:,.+)?\))$", "int$1"),
    (r"^lim(?:it)? ?\((.+), ?(@) ?(?:->|=) ?(.+)\)$", "limit $1 as $2 -> $3"),
    (r"^limit ?(\(.+, ?@,.+\))$", "lim$1"),
];

const UNKNOWNS: Rules = &[
    (r"^(?:rearrange|transpose) (.+?),? (?:to make (@) subject|(?:to find|for) (@))$", "solve $1 for $2$3"),
    (r"^(?:(?:rearrange|transpose) to )?make (@) subject~(?:(?:of|in)~)?(.+)", "solve $2 for $1"),
    (r"^(.+=.+?)[,.;]? make (@) subject$", "solve $1 for $2"),
    (
        r"^(?:express|write|find) (@) in terms of @(?:(?:,| and) @)*~(?:(?:if|when|given(?: that)?|from)~)?",
        "solve for $1: ",
    ),
    (r" in terms of @(?:(?:,| and) @)*\b", ""),
    (r"^(?:isolate|rearrange for)~", "solve for "),
    (
        r"^solve~for (@(?:(?:, ?| and )@)*)(?: ?[:;\n]|[,.] | (?:in|if|when|where|given(?: that)?)~)\s*(.+[=<>].+)",
        "solve $2 for $1",
    ),
    (r"^solve~for (@(?:(?:, ?| and )@)*) ((?:[\w(|]|-\S).*[=<>].+)", "solve $2 for $1"),
    (
        r"^find (@(?:(?:, ?| and )@)*)(?: ?[:\n]|\. | (?:in|from|satisfying|that satisfies)~)\s*(.+[=<>].+)",
        "solve $2 for $1",
    ),
    // What is left of `2x + 3 = 7, x = ?`.
    (r"^(?:solve~)?([^=]+=.+?) ?[,;\n] ?(@)$", "solve $1 for $2"),
    // The unknown comes last, even after what is given.
    (r"^solve (.+?) (for @(?:(?:, ?| and )@)*) ?:\s*(.+)", "solve $3 $2"),
    (r",? (?:(?:for|where|with) )?(?:@ )?(?:in|on|over)(?: interval)? ?([\[(][^,]+,[^,]+[\])])( for @)?$", "$2 on $1"),
];

const GIVENS: Rules = &[
    (
        concat!(
            r"^(?:(?:if|given(?: that)?|let|suppose(?: that)?|when|for)~)?([^=]+=.+?)[,.;]?\s(?:then )?",
            r"((?:find|solve|simplify|expand|factor|differentiate|integrate)\b.*)"
        ),
        "$2 given $1",
    ),
    (r",? (?:if|when|where|given(?: that)?|such that|so that|assume|provided(?: that)?)~(.+[=<>])", " given $1"),
    (r",? (?:for|with) (@(?:\(@\))? ?!?[=<>]|-?[\w./°]+ ?<)", " given $1"),
    (r"^((?:find )?(?:d\S*/d\S+|y'+)) given (@ ?=[^=a-z]+) given ", "$1 at $2 given "),
    (r"^((?:find )?inverse\b.+?)(?:,| given) (@ ?[<>][^,]+)$", "$1 assuming $2"),
    (r"^((?:find )?d\S*/d\S+?)(?::| for| of| from) (.+=)", "$1 given $2"),
    (r"^([^=<>]+?)[,;\n] ?(@ ?=.+)", "$1 given $2"),
    (r"^((?:@ ?=[^=<>;\n]+?[,;\n] ?)+)((?:find )?(?:d\S*/d\S+|[^=<>,;\n]*[a-z][^=<>,;\n]*))$", "$2 given $1"),
    (r"^(@\(@\) ?=.+?)[,;\n] ?(@(?:'+|\^\S*1\S*?)\([^=;]+\))$", "$2 given $1"),
    (r"[,;]$", ""),
    (r"^(?:substitute|plug(?: in)?|put) (@ ?=.+?) (?:into|in)~(.+)", "$2 given $1"),
];

const ALGEBRA: Rules = &[
    (
        r"^(?:expand|multiply(?: out)?|distribute|remove (?:brackets|parentheses))(?: brackets)?,? and (?:simplify|collect like terms)~",
        "expand ",
    ),
    (
        r"^(?:expand|multiply out|distribute|foil|remove (?:brackets|parentheses))(?: brackets)?~(?:(?:in|from)~)?",
        "expand ",
    ),
    (r"^(?:factori[sz]e|factor(?: out (?:gcf|hcf|(?:greatest |highest )?common factor)(?: from| of)?)?)~", "factor "),
    (r"^(?:find )?(?:prime factors|(?:prime )?factori[sz]ation|prime decomposition)(?: of)?~", "factor "),
    (r"^(?:write|express)~(.*?) ?as (?:a )?product of (?:its )?prime(?:s| factors)~", "factor $1"),
    (r"^(?:write|express|combine)~(.*?) ?(?:as|into) (?:a single|one) log(?:arithm)?~", "condense $1"),
    (r"^(?:write|express|decompose|resolve|split)~(.*?) ?(?:as|in|into) partial fractions~", "partial fractions $1"),
    (r"^(?:find )?partial fractions?(?: decomposition| expansion)?(?: of| for)?~", "partial fractions "),
    (
        r"^(?:write|express|reduce|simplify)~(.*?) ?(?:(?:in|to) (?:its )?(?:simplest form|lowest terms)|as a single fraction)~",
        "simplify $1",
    ),
    (
        r"^(?:rationali[sz]e(?: denominator)?|(?:combine|collect) like terms|reduce|cancel|simplify)(?: fraction)?(?: of| in)?~",
        "simplify ",
    ),
    (
        r"^(?:find )?(?:all )?(?:real )?(?:roots|zeroe?s|solutions?|solution set) (?:of|to|for)~(?:(?:[fgp]\(@\)|y) ?= ?)?([^=<>]+?)( over the complex numbers)?$",
        "solve $1 = 0$2",
    ),
    (r"^(?:find )?(?:all )?(?:real )?(?:roots|zeroe?s|solutions?|solution set) (?:of|to|for)~", "solve "),
    (r"^(?:prove|verify|show)(?: that| identity)?~([^=]+)=([^=]+)$", "compare $1 with $2"),
    (r"^(?:is|does) (.+) (?:equal to|equivalent to|same as|equal) (.+)", "compare $1 with $2"),
    (r"^compare (.+) (?:and|to) (.+)", "compare $1 with $2"),
    (r"^(?:find )?(inverse|domain)(?: of| for)?~", "$1 "),
    (r"^(?:find )?@\^[({]?-1[)}]? ?\(@\) given ", "inverse "),
    (r"^(?:convert~(.*?) ?to postfix|(?:find )?postfix(?: form)? of)~", "postfix $1"),
    (r"^(solve|condense|divide|compare|postfix)~", "$1 "),
];

const CALCULUS: Rules = &[
    (r"^(.*(?:differentiate|derivative|d/dx|tangent|slope|gradient).*x.*) at (-?(?:[\d./]|pi|e)+)$", "$1 at x = $2"),
    (
        r"^(?:find )?(?:slope|gradient) (?:of )?(?:tangent(?: line)? (?:to|of) )?(.+ (?:at|given) .+)",
        "differentiate $1",
    ),
    (
        r"^(?:find )?(?:tangent line(?: to| of| for)?|(?:line )?tangent (?:to|of|for))~(.+) (?:at|given) (?:point )?(@ ?=.+|\(.+,.+\))$",
        "tangent $1 at $2",
    ),
    (r" at point ", " at "),
    (
        r"^(?:use implicit differentiation to|implicit(?:ly)?(?: differentiation(?: of)?)?)~(?:(differentiate|derivative of)~)?",
        "implicitly ",
    ),
    (r",? (?:implicitly|(?:by|using) implicit differentiation)\b", ""),
    (r"^implicitly (find|d\S*/d)", "$1"),
    (r"^(?:implicitly|differentiate|derive|(?:find )?(?:first |1st )?derivative(?: of)?)~", "differentiate "),
    (r"^differentiate (.+) twice\b", "second derivative $1"),
    (r"^(?:find )?(?:second|2nd) derivative(?: of)?~", "second derivative "),
    (r"^(?:find )?(?:third|3rd) derivative(?: of)?~", "third derivative "),
    (r"^(?:find )?(?:fourth|4th) derivative(?: of)?~", "fourth derivative "),
    (r"^(?:find )?d[a-z]/d(@)( at .+?)? given (.+?)( at .+)?$", "differentiate $3 with respect to $1$2$4"),
    (
        r"^(?:find )?d\^[({]?2[)}]? ?[a-z]/d(@)\^[({]?2[)}]? given (.+?)( at .+)?$",
        "second derivative $2 with respect to $1$3",
    ),
    (r"^(?:find )?y'( at .+?)? given (.+)", "differentiate $2$1"),
    (r"^(?:find )?y''( at .+?)? given (.+)", "second derivative $2$1"),
    (r"^(?:find )?(@'+)\(([^a-z]+|[^a-z]*(?:pi|e)[^a-z]*)\) given (@\((@)\) ?=.+)", "$3; $1($4) at $4 = $2"),
    (r"^(?:find )?(?:(?:in)?definite )?(?:integral|antiderivative|integrate)(?: of)?~", "integrate "),
    (r"^integrate (from .+? to .+?) of~(.+)", "integrate $2 $1"),
    (r"^integrate (int(?:\b|_).*)", "$1"),
    (r"^(?:find )?int\b([^_].* (?:from|between) )", "integrate $1"),
    (r"^(integrate .+) between (.+) and (.+)", "$1 from $2 to $3"),
    (r"^(integrate .+?),? (?:from (?:@ ?= ?)?|given @ ?= ?)(.+) to (?:@ ?= ?)?(.+?)( d@)?$", "$1$4 from $2 to $3"),
    (r"^(integrate .+) on \[(.+),(.+)\]$", "$1 from $2 to $3"),
    (r"^(integrate .+?)(?: d@)?( from .+?)? with respect to (@)", "$1 d$3$2"),
    (r"^(?:find )?limit~(lim(?:\b|_))", "$1"),
    (r"^(?:find )?lim(?:it)? as (@ -> .+?)(?: of~|[:,] | )(.+)", "limit $2 as $1"),
    (r"^(?:find )?lim(?:it)?(?: of)?~(.+ as @ ->)", "limit $1"),
    (r"^(?:find )?limit ?(_?[({]?@ ?->)", "lim $1"),
];

const PLACING_GIVENS: Rules = &[
    (r"^(?:find|solve for|solve) (@(?:(?:, ?| and )@)*) given (.+)", "solve $2 for $1"),
    (r"^(solve|differentiate|inverse|domain) (?:[fgh] )?given ", "$1 "),
    (r"^(?:find )?(.+) given (@\(@(?:, ?@)*\) ?=.+?)( at .+)?$", "$2; $1$3"),
    (r"^(?:(?:if|let|given(?: that)?)~)(@\(@\) ?=)", "$1"),
    (r"(=[^=]+?),? and (@\(@\) ?=[^=;]+;)", "$1; $2"),
    (r"^(.+[=<>].+?)( for @)? given (.*[<>].*?)( for @)?$", "$1 and $3$2$4"),
    (r" given (.*(?:[<>]|!=).*)", " assuming $1"),
    (r"^(solve .+) given (.+?)( for @)$", "$1$3 at $2"),
    (r" given ", " at "),
    (r"(^|; )find ", "$1"),
];

const ARITHMETIC: Rules = &[
    (r"\b(?:(?:greatest|highest) common (?:factor|divisor))\b", "gcd"),
    (r"\b(?:least|lowest) common multiple\b", "lcm"),
    (r"^(gcd|gcf|hcf|lcm)(?: of)?[: ]+([^(].*?),? and (.+)", "$1($2, $3)"),
    (r"^(gcd|gcf|hcf|lcm)(?: of)?[: ]+([^(].*,.+)", "$1($2)"),
    (r"^(?:add|sum of)~(.+?) (?:and|to) (.+)", "($1) + ($2)"),
    (r"^subtract~(.+?) from (.+)", "($2) - ($1)"),
    (r"^difference (?:of|between) (.+?) and (.+)", "($1) - ($2)"),
    (r"^(?:multiply|product of)~(.+?[\w)]) (?:by|and) ((?:[\w(]|-\S).*)", "multiply ($1)($2)"),
    (r"^quotient of (.+?) and (.+)", "($1) ÷ ($2)"),
    (r"^multiply~(.*[a-z])", "expand $1"),
    (r"^(?:add|subtract|multiply|sum|product|difference|quotient)(?: and simplify)?~", ""),
    (r" ?\bper ?cent(?:age)?\b", "%"),
    (r"^what ?% of (.+) is (.+)", "solve p% * ($1) = $2"),
    (r"^(.+) (?:is what|as a) ?% of (.+)", "solve p% * ($2) = $1"),
    (r"^(?:(?:write|express|convert|change)~)?([^a-z]+) (?:as|to|into) (?:a ?)?%$", "solve p% = $1"),
    (r"^(.+) is (.+%) of what(?: number)?$", "solve $2 * n = $1"),
    (r"^(.+%) of what(?: number)? is (.+)", "solve $1 * n = $2"),
    (r"^increase (.+) by (.+%)$", "($1) * (1 + $2)"),
    (r"^(?:decrease|reduce|simplify) (.+) by ([\d.,]+%)$", "($1) * (1 - $2)"),
    (r"^([\d.,]+%) off (.+)", "($2) * (1 - $1)"),
];

const SIGNS: Rules = &[
    (r"\bsquare root(?: of)?\b", "sqrt"),
    (r"\bcube root(?: of)?\b", "cbrt"),
    (r"\babsolute (?:value )?(?:of )?", "abs "),
    (r"\bnatural log(?:arithm)?\b", "ln"),
    (r"\blog(?:arithm)? (?:to )?base (\w+)", "log_$1"),
    (r"\b(sqrt|cbrt|ln|log(?:_\w+)?|sine?|cos(?:ine)?|tan|factorial) of\b", "$1"),
    (r"\bsquared\b", "^(2)"),
    (r"\bcubed\b", "^(3)"),
    (r"\b(?:raised )?to power(?: of)?\b|\braised to\b", "^"),
    (r"\b(?:times|multiplied by)\b", "*"),
    (r"\b(?:divided by|out of)\b", "÷"),
    (r"([\w)]) over ([^t])", "$1/$2"),
    (r"\bplus or minus\b", "±"),
    (r"\bplus\b", "+"),
    (r"\b(?:minus|negative|take away)\b", "-"),
    (r"\b(?:is )?less than or equal to\b", "<="),
    (r"\b(?:is )?greater than or equal to\b", ">="),
    (r"\bis less than\b", "<"),
    (r"\bis (?:greater|more) than\b", ">"),
    (r"\b(?:is equal to|equals)\b", "="),
    (r"\b(?:a |one )?half of\b", "(1/2) *"),
    (r"([\d%)]) of ([\d(]|@)", "$1 * $2"),
    (r"(\d) factorial\b", "$1!"),
    (r"(^|[^\w.^*/ ] ?|simplify )(-?\d+(?:\^\d+)?|\([^()]+\)) mod(?:ulo)? (\d+)\b", "$1mod($2, $3)"),
    // Functions that the problem defines, combined.
    (r"(\) ?=.+)\(([fgh]) ?[∘o] ?([fgh])\) ?(\([^()]+\))", "$1$2($3$4)"),
    (r"(\) ?=.+)\(([fgh]) ?([-+*/]) ?([fgh])\) ?(\([^()]+\))", "$1($2$5 $3 $4$5)"),
    (r"(\) ?=.+)\(([fgh])([fgh])\) ?(\([^()]+\))", "$1($2$4 * $3$4)"),
];
