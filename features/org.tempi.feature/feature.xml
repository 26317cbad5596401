<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tempi.feature" label="Tempi" version="0.1.0.qualifier" provider-name="Tempi">
  <description>An editor and checker for timed process calculi.</description>
  <plugin id="org.tempi.core" version="0.0.0"/>
  <plugin id="org.tempi.lts" version="0.0.0"/>
  <plugin id="org.tempi.process" version="0.0.0"/>
  <plugin id="org.tempi.algebra" version="0.0.0"/>
  <plugin id="org.tempi.z3" version="0.0.0"/>
  <plugin id="org.tempi.symbolic" version="0.0.0"/>
  <plugin id="org.tempi.rewriting" version="0.0.0"/>
  <plugin id="org.tempi.lang" version="0.0.0"/>
  <plugin id="org.tempi.convert" version="0.0.0"/>
  <plugin id="org.tempi.ide" version="0.0.0"/>
  <plugin id="org.tempi.builder" version="0.0.0"/>
  <plugin id="org.tempi.ui" version="0.0.0"/>
</feature>
