# Joins corpus-trees.tsv to the words of corpus.tokenized.txt, and prints CoNLL-U without tags.
NR == FNR {
  if ($0 !~ /^#/) trees[$1] = substr($0, length($1) + 2)
  next
}
FNR in trees {
  if (split(trees[FNR], arcs, " ") != NF) {
    print FILENAME ":" FNR ": this is not the sentence that was labelled" > "/dev/stderr"
    exit 1
  }
  for (i = 1; i <= NF; i++) {
    sub(":", "\t", arcs[i])
    print i "\t" $i "\t_\t_\t_\t_\t" arcs[i] "\t_\t_"
  }
  print ""
}
