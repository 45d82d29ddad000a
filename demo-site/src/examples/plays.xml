<?xml version="1.0" encoding="UTF-8"?>
<plays>
  <play genre="Tragedy" set-in="Denmark">Hamlet</play>
  <play genre="Comedy" set-in="Illyria">Twelfth Night</play>
  <play genre="History" set-in="England">Richard III</play>
  <play genre="Tragedy" set-in="Scotland">Macbeth</play>
  <play genre="Comedy" set-in="Messina">Much Ado About Nothing</play>
  <play genre="Tragedy" set-in="Rome">Julius Caesar</play>
  <play genre="History" set-in="England and France">Henry V</play>
  <play genre="Comedy" set-in="Vienna">Measure for Measure</play>
  <play genre="Tragedy" set-in="Britain">King Lear</play>
</plays>
