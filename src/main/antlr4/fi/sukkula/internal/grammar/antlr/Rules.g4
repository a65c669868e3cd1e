// The rule language. docs/rule-language.md is its reference.
grammar Rules;

// One declaration with the examples after it. Each is parsed on its own, so that a fault in one
// cannot hide or cause faults in the next.
unit : declaration? (EXAMPLE | '$')* EOF ;

declaration
    : FEATURE name=NAME ('=' source+)?                                        # feature
    | SET name=NAME '=' term+                                                 # set
    | FUNCTION name=NAME '=' label+                                           # function
    | RELATION name=NAME lenient='LENIENT'? choice                            # relation
    | PRODUCTIONS name=NAME choice                                            # productions
    | AUTOMATON name=NAME ('FOR' term+)? ('USES' shared+=NAME+)?              # automaton
    | STATE name=STATE_NAME choice                                            # state
    | ROLE name=NAME                                                          # role
    | INTERPRETATION name=NAME choice                                         # interpretation
    | MODEL name=(NAME | FORM)                                                # model
    | EXTENDS name=NAME                                                       # extension
    | kind=(PREFER | FORBID) name=NAME choice                                 # constraint
    ;

source
    : attribute=NAME '=' value=NAME  # inflectionSource
    | NAME                           # wordClassSource
    | '+' NAME                       # markSource
    | (LEMMA | FORM)                 # wordSource
    ;

label : NAME (':' NAME)? ;

choice : sequence (';' sequence)* ';'? ;

sequence : item+ ('->' choice)? ;

item
    : 'T'                                                         # always
    | NAME                                                        # call
    | '(' 'NOT' choice ')'                                        # unless
    | '(' target=('R' | 'C' | 'D' | NEIGHBOUR) '=' term+ ')'      # test
    | '(' SEARCH '=' wanted+=term+ ('UNTIL' until+=term+)? ')'    # search
    | '(' 'D' ':=' NAME label? ')'                                # labelling
    | '(' ('C' | 'R') ':-' 'D' ')'                                # attaching
    | '(' 'DELETE' 'D' ')'                                        # deleting
    | '(' 'ATTACH' NAME label? ')'                                # attachAs
    | '(' 'C' ':=' STATE_NAME side? ')'                           # goTo
    | '(' ('C' | 'R') ':=' signed+ ')'                            # setFeatures
    | '(' 'INHERIT' NAME+ ')'                                     # inherit
    | '(' operation=('BuildPhraseOn' | 'FindRegOn') side ')'      # handOver
    | '(' 'ROLE' NAME ')'                                         # giveRole
    | '(' 'FRAME' AS? NAME ')'                                    # fillSlot
    | '(' choice ')'                                              # group
    ;

side : 'LEFT' | 'RIGHT' ;

signed : sign=('+' | '-') NAME ;

term : sign=('+' | '-')? atom ;

atom
    : NAME            # named
    | (LEMMA | FORM)  # word
    | HAS NAME        # has
    | AS NAME         # attachedAs
    | '~' NAME        # agrees
    | '<' term+ '>'   # anyOf
    | '(' term+ ')'   # allOf
    ;

FEATURE     : 'FEATURE' BLANK ':' ;
SET         : 'SET' BLANK ':' ;
FUNCTION    : 'FUNCTION' BLANK ':' ;
RELATION    : 'RELATION' BLANK ':' ;
PRODUCTIONS : 'PRODUCTIONS' BLANK ':' ;
AUTOMATON   : 'AUTOMATON' BLANK ':' ;
STATE       : 'STATE' BLANK ':' ;
ROLE        : 'ROLE' BLANK ':' ;
INTERPRETATION : 'INTERPRETATION' BLANK ':' ;
MODEL       : 'MODEL' BLANK ':' ;
EXTENDS     : 'EXTENDS' BLANK ':' ;
PREFER      : 'PREFER' BLANK ':' ;
FORBID      : 'FORBID' BLANK ':' ;
HAS         : 'HAS:' ;
AS          : 'AS:' ;
EXAMPLE     : ('EXAMPLE' | 'ALLOW' | 'REFUSE') BLANK ':' ~[\n]* ;
NEIGHBOUR   : [LR] [1-3] ;
SEARCH      : [LR] '*' ;
STATE_NAME  : LETTER* '?' LETTER* ;
NAME        : LETTER+ ('[' LETTER+ ']')? ;
LEMMA       : '\'' ('\\' ~[\n] | ~['\\\n])+ '\'' ;
FORM        : '"' ('\\' ~[\n] | ~["\\\n])+ '"' ;
COMMENT     : '#' ~[\n]* -> skip ;
SPACE       : [ \t\r\n\f]+ -> skip ;
STRAY       : . ;

fragment LETTER : [\p{L}\p{Nd}_] ;
fragment BLANK  : [ \t]* ;
