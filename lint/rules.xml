<?xml version="1.0"?>
<ruleset name="Ramsgate" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
  <description>Layout is the formatter's job; these rules are about meaning and size.</description>

  <rule ref="category/java/bestpractices.xml/OneDeclarationPerLine">
    <properties>
      <property name="strictMode" value="true"/>
    </properties>
  </rule>
  <rule ref="category/java/bestpractices.xml/UnusedLocalVariable"/>
  <rule ref="category/java/codestyle.xml/ControlStatementBraces"/>
  <rule ref="category/java/codestyle.xml/EmptyControlStatement">
    <properties>
      <property name="allowCommentedBlocks" value="true"/>
    </properties>
  </rule>
  <rule ref="category/java/codestyle.xml/PackageCase"/>
  <rule ref="category/java/codestyle.xml/ModifierOrder"/>
  <rule ref="category/java/design.xml/SimplifyBooleanExpressions"/>
  <rule ref="category/java/design.xml/SimplifyBooleanReturns"/>
  <rule ref="category/java/errorprone.xml/EmptyCatchBlock">
    <properties>
      <property name="allowCommentedBlocks" value="true"/>
    </properties>
  </rule>
  <rule ref="category/java/errorprone.xml/ImplicitSwitchFallThrough"/>
  <rule ref="category/java/errorprone.xml/OverrideBothEqualsAndHashcode"/>
  <rule ref="category/java/codestyle.xml/ClassNamingConventions"/>
  <rule ref="category/java/codestyle.xml/FieldNamingConventions"/>
  <rule ref="category/java/codestyle.xml/MethodNamingConventions"/>
  <rule ref="category/java/codestyle.xml/FormalParameterNamingConventions"/>
  <rule ref="category/java/codestyle.xml/LocalVariableNamingConventions"/>

  <rule name="LongFile" message="Split a file of over 600 lines"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="/CompilationUnit[pmd:endLine(.) > 600]"/>
    </properties>
  </rule>
  <rule name="LongMethod" message="Split a method of over 80 lines"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="//(MethodDeclaration | ConstructorDeclaration)/Block[pmd:endLine(.) - pmd:startLine(.) >= 80]"/>
    </properties>
  </rule>
  <rule name="ManyParameters" message="Take at most 7 parameters"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="//FormalParameters[@Size > 7]"/>
    </properties>
  </rule>
  <rule name="StrayType" message="Give each top-level type a file of its name"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="/CompilationUnit/*[@SimpleName and concat(@SimpleName, '.java') != pmd:fileName()]"/>
    </properties>
  </rule>
  <rule name="LooseImport" message="Import by name, and only what needs it"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="//ImportDeclaration[@ImportOnDemand = true() or (@Static = false() and @PackageName = ('java.lang', ../PackageDeclaration/@Name))]"/>
    </properties>
  </rule>
  <rule name="StringIdentity" message="Compare strings with equals"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="//InfixExpression[@Operator = ('==', '!=')]/StringLiteral"/>
    </properties>
  </rule>
  <rule name="LowerCaseLong" message="End a long with L"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="//NumericLiteral[ends-with(@Image, 'l')]"/>
    </properties>
  </rule>
  <rule name="BracketsAfterName" message="Put the brackets on the type"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="//VariableId/ArrayDimensions"/>
    </properties>
  </rule>
  <rule name="ComponentName" message="Use camel case, or a result key such as kijima_1"
      language="java" class="net.sourceforge.pmd.lang.rule.xpath.XPathRule">
    <properties>
      <property name="xpath" value="//RecordComponent/VariableId[not(matches(@Name, '^[a-z][a-zA-Z0-9]*(_[0-9])?$'))]"/>
    </properties>
  </rule>
</ruleset>
