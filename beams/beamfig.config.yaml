gallery:
  title: A book of solved beams
