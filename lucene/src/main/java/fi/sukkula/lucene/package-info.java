/** Sukkula in Lucene and Solr. Start from {@link fi.sukkula.lucene.SukkulaAnalyzer}. */
package fi.sukkula.lucene;
