-- At the default of 10 percent, a change to many texts rewrites the search index again and again.
INSERT INTO search (search, rank) VALUES ('deletemerge', 60)
