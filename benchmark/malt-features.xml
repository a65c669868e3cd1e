<?xml version="1.0" encoding="UTF-8"?>
<!-- What MaltParser needs for Finnish. POSTAG holds the word class, case, verb form and voice. -->
<featuremodels>
  <featuremodel name="finnish">
    <feature>InputColumn(POSTAG, Stack[0])</feature>
    <feature>InputColumn(POSTAG, Stack[1])</feature>
    <feature>InputColumn(POSTAG, Stack[2])</feature>
    <feature>InputColumn(POSTAG, Lookahead[0])</feature>
    <feature>InputColumn(POSTAG, Lookahead[1])</feature>
    <feature>InputColumn(POSTAG, Lookahead[2])</feature>
    <feature>InputColumn(FORM, Stack[0])</feature>
    <feature>InputColumn(FORM, Stack[1])</feature>
    <feature>InputColumn(FORM, Lookahead[0])</feature>
    <feature>InputColumn(LEMMA, Stack[0])</feature>
    <feature>InputColumn(LEMMA, Stack[1])</feature>
    <feature>InputColumn(LEMMA, Lookahead[0])</feature>
    <feature>Split(InputColumn(FEATS, Stack[0]), \|)</feature>
    <feature>Split(InputColumn(FEATS, Stack[1]), \|)</feature>
    <feature>Split(InputColumn(FEATS, Lookahead[0]), \|)</feature>
    <feature>OutputColumn(DEPREL, ldep(Stack[0]))</feature>
    <feature>OutputColumn(DEPREL, rdep(Stack[0]))</feature>
    <feature>OutputColumn(DEPREL, ldep(Stack[1]))</feature>
    <feature>OutputColumn(DEPREL, rdep(Stack[1]))</feature>
    <feature>Merge(InputColumn(POSTAG, Stack[1]), InputColumn(POSTAG, Stack[0]))</feature>
    <feature>Merge(InputColumn(CPOSTAG, Stack[1]), InputColumn(CPOSTAG, Stack[0]))</feature>
    <feature>Merge(InputColumn(POSTAG, Stack[0]), InputColumn(POSTAG, Lookahead[0]))</feature>
    <feature>Merge3(InputColumn(CPOSTAG, Stack[2]), InputColumn(CPOSTAG, Stack[1]), InputColumn(CPOSTAG, Stack[0]))</feature>
    <feature>Merge3(InputColumn(CPOSTAG, Stack[1]), InputColumn(CPOSTAG, Stack[0]), InputColumn(CPOSTAG, Lookahead[0]))</feature>
    <feature>Merge3(InputColumn(CPOSTAG, Stack[0]), InputColumn(CPOSTAG, Lookahead[0]), InputColumn(CPOSTAG, Lookahead[1]))</feature>
    <feature>Merge3(InputColumn(CPOSTAG, Lookahead[0]), InputColumn(CPOSTAG, Lookahead[1]), InputColumn(CPOSTAG, Lookahead[2]))</feature>
    <feature>Merge3(InputColumn(CPOSTAG, Stack[0]), OutputColumn(DEPREL, ldep(Stack[0])), OutputColumn(DEPREL, rdep(Stack[0])))</feature>
    <feature>Merge3(InputColumn(CPOSTAG, Stack[1]), OutputColumn(DEPREL, ldep(Stack[1])), OutputColumn(DEPREL, rdep(Stack[1])))</feature>
  </featuremodel>
</featuremodels>
