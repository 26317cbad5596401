<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.tempi.feature"><category name="tempi"/></feature>
  <category-def name="tempi" label="Tempi"/>
</site>
