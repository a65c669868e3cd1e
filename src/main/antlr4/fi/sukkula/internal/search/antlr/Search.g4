// The query language of dep_search, with named nodes and regular expressions.
grammar Search;

search      : premise=all (ARROW conclusion=all)? EOF ;
all         : node ('+' node)* ;
node        : word restriction* ;
restriction : not='!'? relations word ;

relations   : relation ('|' relation)* ;
relation    : arc ('&' arc)* ;
arc         : ARC | NEXT | '(' relations ')' ;

word        : both ('|' both)* NAME? ;
both        : test ('&' test)* ;
test        : '!' test                 # negated
            | '(' node ')'             # nested
            | ANY                      # anything
            | (key=WORD '=')? value    # valued
            ;
value       : WORD | QUOTED | REGEX | NEXT | ANY ;

ARROW  : '->' ;
ANY    : '_' ;
NEXT   : '.' ;
ARC    : [<>] '!'? ([\p{L}] [\p{L}0-9:_]*)? ('@' [LR])? ;
NAME   : '{' [\p{L}] [\p{L}0-9_]* '}' ;
QUOTED : '"' ('\\' . | ~["\\])+ '"' ;
REGEX  : '/' ('\\' . | ~[/\\])+ '/' 'i'? ;
WORD   : ~[\p{White_Space}()&|!<>+{}"/=@] ~[\p{White_Space}()&|!<>+{}"=@]* ;
SPACE  : [\p{White_Space}]+ -> skip ;
OTHER  : . ;
